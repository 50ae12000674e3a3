package org.aleng.dialects.cicinlang.nodes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import org.aleng.dialects.cicinlang.values.Reals;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.values.BigInt;

/** {@code ^}: exact for an integer and an exponent that is one too and not negative, and else a float. */
@NodeChild(value = "left", type = ExpressionNode.class)
@NodeChild(value = "right", type = ExpressionNode.class)
public abstract class PowerNode extends ExpressionNode {
    @Specialization(guards = "exponent >= 0")
    final Object integers(long base, long exponent) {
        // With this few bits, the result surely fits.
        int bits = Long.SIZE - Long.numberOfLeadingZeros(base < 0 ? -base : base);
        if (exponent >= Long.SIZE || bits * exponent >= Long.SIZE) {
            return others(base, exponent);
        }
        long result = 1;
        for (int i = 0; i < exponent; i++) {
            result *= base;
        }
        return result;
    }

    @Specialization
    final double floats(double base, double exponent) {
        if (base == 0 && exponent < 0) {
            throw fail(ErrorKind.MATH, "Division by zero: 0 cannot be raised to a negative power.");
        } else if (base == 1 || (base == -1 && Double.isInfinite(exponent))) {
            return 1;
        }
        double result = Math.pow(base, exponent);
        if (!Double.isFinite(base) || !Double.isFinite(exponent)) {
            return result;
        } else if (Double.isNaN(result)) {
            throw fail(ErrorKind.MATH, "A negative number cannot be raised to a fractional power.");
        }
        return Reals.finite(result, this);
    }

    @Specialization
    final double floatSecond(long base, double exponent) {
        return floats((double) base, exponent);
    }

    @Specialization
    final double floatFirst(double base, long exponent) {
        return floats(base, (double) exponent);
    }

    @Fallback
    @TruffleBoundary
    final Object others(Object base, Object exponent) {
        Reals.require("^", base, exponent, this);
        if (base instanceof Double
                || exponent instanceof Double
                || BigInt.widen(exponent).signum() < 0) {
            return floats(Reals.toDouble(base, this), Reals.toDouble(exponent, this));
        }
        return BigInt.narrow(Reals.INTEGERS.power(BigInt.widen(base), BigInt.widen(exponent), this));
    }
}
