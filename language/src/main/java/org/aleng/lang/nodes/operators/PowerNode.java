package org.aleng.lang.nodes.operators;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import org.aleng.shared.values.Numbers;

/** Raises a number to a power. */
public abstract class PowerNode extends BinaryNode {
    @Specialization(rewriteOn = ArithmeticException.class)
    static int ints(int base, int exponent) {
        double power = Math.pow(base, exponent);
        if (!Numbers.isInt(power)) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            throw new ArithmeticException();
        }
        return (int) power;
    }

    @Specialization(replaces = "ints")
    static double doubles(double base, double exponent) {
        return Math.pow(base, exponent);
    }

    @Fallback
    final Object others(Object left, Object right) {
        throw mismatch("^", left, right, this);
    }
}
