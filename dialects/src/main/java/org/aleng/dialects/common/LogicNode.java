package org.aleng.dialects.common;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.aleng.shared.nodes.ConditionNode;
import org.aleng.shared.nodes.ExpressionNode;

/** A logical operator that evaluates both of its sides. */
public final class LogicNode extends ConditionNode {
    /** The others are the negations of these. */
    public enum Gate {
        AND,
        OR,
        XOR
    }

    @Child
    private ConditionNode left;

    @Child
    private ConditionNode right;

    private final Gate gate;

    /** Both sides must give booleans. */
    public LogicNode(Gate gate, String spelling, ExpressionNode left, ExpressionNode right) {
        this.gate = gate;
        this.left = StrictConditionNode.of(spelling, left);
        this.right = StrictConditionNode.of(spelling, right);
    }

    @Override
    public boolean executeCondition(VirtualFrame frame) {
        boolean first = left.executeCondition(frame);
        boolean second = right.executeCondition(frame);
        if (gate == Gate.XOR) {
            return first != second;
        }
        return gate == Gate.AND ? first && second : first || second;
    }
}
