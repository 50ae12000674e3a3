package org.aleng.nodes.operators;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.aleng.nodes.ConditionNode;
import org.aleng.nodes.ExpressionNode;
import org.aleng.runtime.Null;

/** {@code x == Null}. It sees many types by its nature, and need not tell them apart. */
public final class IsNullNode extends ConditionNode {
    @Child
    private ExpressionNode operand;

    public IsNullNode(ExpressionNode operand) {
        this.operand = operand;
    }

    @Override
    public boolean executeCondition(VirtualFrame frame) {
        return operand.execute(frame) == Null.VALUE;
    }
}
