package org.aleng.dialects.alang.nodes;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.nodes.ExpressionNode;

/** {@code %} on two integers, with the sign of the left one. */
@NodeChild(value = "left", type = ExpressionNode.class)
@NodeChild(value = "right", type = ExpressionNode.class)
public abstract class RemainderNode extends ExpressionNode {
    @Specialization
    final long integers(long left, long right) {
        if (right == 0) {
            throw fail(ErrorKind.MATH, "Division by zero.");
        }
        return left % right;
    }

    @Fallback
    final Object others(Object left, Object right) {
        throw Operands.mismatch("%", left, right, this)
                .hint("It needs two integers, and binds as loosely as '+' does.");
    }
}
