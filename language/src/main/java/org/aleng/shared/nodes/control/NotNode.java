package org.aleng.shared.nodes.control;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.aleng.shared.nodes.ConditionNode;

/** The opposite of a condition. */
public final class NotNode extends ConditionNode {
    @Child
    private ConditionNode operand;

    public NotNode(ConditionNode operand) {
        this.operand = operand;
    }

    @Override
    public boolean executeCondition(VirtualFrame frame) {
        return !operand.executeCondition(frame);
    }
}
