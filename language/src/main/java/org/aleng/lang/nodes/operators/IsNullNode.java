package org.aleng.lang.nodes.operators;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.aleng.shared.nodes.ConditionNode;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.values.Null;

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
