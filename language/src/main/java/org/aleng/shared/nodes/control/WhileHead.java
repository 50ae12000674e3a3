package org.aleng.shared.nodes.control;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.aleng.shared.nodes.ConditionNode;

/** Goes on while a condition holds. */
public final class WhileHead extends LoopHead {
    @Child
    private ConditionNode condition;

    public WhileHead(ConditionNode condition) {
        this.condition = condition;
    }

    @Override
    public boolean hasNext(VirtualFrame frame) {
        return condition.executeCondition(frame);
    }
}
