package org.aleng.dialects.cicinlang.nodes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import java.math.BigInteger;
import org.aleng.dialects.cicinlang.values.BigInt;
import org.aleng.dialects.cicinlang.values.Reals;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.nodes.ExpressionNode;

/** {@code /}, which always gives a float: for two integers, the one nearest to their exact quotient. */
@NodeChild(value = "left", type = ExpressionNode.class)
@NodeChild(value = "right", type = ExpressionNode.class)
@ImportStatic(Reals.class)
public abstract class DivisionNode extends ExpressionNode {
    /** Two more than a float has, so that rounding sees a half, and whether anything lies beyond it. */
    private static final int QUOTIENT_BITS = 55;

    @Specialization(guards = {"isExactAsFloat(left)", "isExactAsFloat(right)"})
    final double integers(long left, long right) {
        return floats((double) left, (double) right);
    }

    @Specialization
    final double floats(double left, double right) {
        if (right == 0) {
            throw fail(ErrorKind.MATH, "Division by zero.");
        }
        return left / right;
    }

    @Specialization
    final double floatSecond(long left, double right) {
        return floats((double) left, right);
    }

    @Specialization
    final double floatFirst(double left, long right) {
        return floats(left, (double) right);
    }

    @Fallback
    @TruffleBoundary
    final double others(Object left, Object right) {
        Reals.require("/", left, right, this);
        if (left instanceof Double || right instanceof Double) {
            return floats(Reals.toDouble(left, this), Reals.toDouble(right, this));
        }
        BigInteger a = BigInt.widen(left);
        BigInteger b = BigInt.widen(right);
        double sign = floats(a.signum(), b.signum());
        return Reals.finite(sign * quotient(a.abs(), b.abs()), this);
    }

    private static double quotient(BigInteger a, BigInteger b) {
        int shift = QUOTIENT_BITS - (a.bitLength() - b.bitLength());
        BigInteger[] parts = a.shiftLeft(Math.max(shift, 0)).divideAndRemainder(b.shiftLeft(Math.max(-shift, 0)));
        long bits = parts[0].longValue() | parts[1].signum();
        return Math.scalb((double) bits, -shift);
    }
}
