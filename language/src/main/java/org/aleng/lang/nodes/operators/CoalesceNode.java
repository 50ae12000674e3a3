package org.aleng.lang.nodes.operators;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.ConditionProfile;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.values.Null;

/** {@code a ?? b}. */
public final class CoalesceNode extends ExpressionNode {
    @Child
    private ExpressionNode left;

    @Child
    private ExpressionNode right;

    private final ConditionProfile wasNull = ConditionProfile.create();

    public CoalesceNode(ExpressionNode left, ExpressionNode right) {
        this.left = left;
        this.right = right;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        Object value = left.execute(frame);
        return wasNull.profile(value == Null.VALUE) ? right.execute(frame) : value;
    }
}
