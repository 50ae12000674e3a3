package org.aleng.dialects.cicinlang.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.aleng.shared.nodes.ConditionNode;
import org.aleng.shared.nodes.ExpressionNode;

/** Gives a test's outcome as 1 or 0. */
public final class FlagNode extends ExpressionNode {
    @Child
    private ConditionNode test;

    public FlagNode(ConditionNode test) {
        this.test = test;
    }

    public ConditionNode test() {
        return test;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return executeLong(frame);
    }

    @Override
    public long executeLong(VirtualFrame frame) {
        return test.executeCondition(frame) ? 1 : 0;
    }
}
