package org.aleng.dialects.common;

import com.oracle.truffle.api.dsl.GenerateCached;
import com.oracle.truffle.api.dsl.Specialization;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.nodes.ExpressionNode;

/**
 * Arithmetic on 64-bit integers that wrap around. A subclass adds what its language does with floats and with all
 * other operands.
 */
@GenerateCached(value = false, inherit = false)
public abstract class WrappingArithmeticNode extends ExpressionNode {
    protected final Arithmetic operator;

    protected WrappingArithmeticNode(Arithmetic operator) {
        this.operator = operator;
    }

    @Specialization
    protected final long integers(long left, long right) {
        checkDivisor(right == 0);
        return operator.apply(left, right);
    }

    /** Fails if this is a division and its right operand is zero. */
    protected final void checkDivisor(boolean isZero) {
        if (operator == Arithmetic.DIVIDE && isZero) {
            throw fail(ErrorKind.MATH, "Division by zero.");
        }
    }
}
