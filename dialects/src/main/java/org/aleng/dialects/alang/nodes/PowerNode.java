package org.aleng.dialects.alang.nodes;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.nodes.ExpressionNode;

/** {@code ^}. Two integers give an integer, which wraps as a product does and truncates as a quotient does. */
@NodeChild(value = "left", type = ExpressionNode.class)
@NodeChild(value = "right", type = ExpressionNode.class)
public abstract class PowerNode extends ExpressionNode {
    @Specialization
    final long integers(long base, long exponent) {
        if (exponent < 0 && base == 0) {
            throw fail(ErrorKind.MATH, "Division by zero.");
        } else if (exponent < 0 && base != 1 && base != -1) {
            return 0;
        }
        long power = 1;
        long square = base;
        for (long bits = exponent; bits != 0; bits >>>= 1) {
            power *= (bits & 1) == 1 ? square : 1;
            square *= square;
        }
        return power;
    }

    @Fallback
    final double others(Object base, Object exponent) {
        if (Operands.isNumber(base) && Operands.isNumber(exponent)) {
            return Math.pow(Operands.toFloat(base), Operands.toFloat(exponent));
        }
        throw Operands.mismatch("^", base, exponent, this);
    }
}
