package org.aleng.lang.nodes.operators;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import org.aleng.lang.numbers.ExactOperation;
import org.aleng.shared.values.Numbers;

/** Raises a number to a power. */
public abstract class PowerNode extends BinaryNode {
    @Override
    final ExactOperation operation() {
        return ExactOperation.POWER;
    }

    @Specialization(rewriteOn = ArithmeticException.class, insertBefore = "exact")
    static int ints(int base, int exponent) {
        double power = Math.pow(base, exponent);
        if (!Numbers.isInt(power)) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            throw new ArithmeticException();
        }
        return (int) power;
    }

    @Override
    @Specialization(replaces = "ints", insertBefore = "exact")
    final double doubles(double base, double exponent) {
        // Adding zero drops the sign of a zero, which depends on how the base was computed.
        return Math.pow(base + 0.0, exponent);
    }

    @Fallback
    final Object others(Object left, Object right) {
        throw mismatch("^", left, right, this);
    }
}
