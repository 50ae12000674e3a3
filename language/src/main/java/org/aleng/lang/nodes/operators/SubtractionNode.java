package org.aleng.lang.nodes.operators;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;

/** Subtracts numbers. */
public abstract class SubtractionNode extends BinaryNode {
    @Specialization(rewriteOn = ArithmeticException.class)
    static int ints(int left, int right) {
        return Math.subtractExact(left, right);
    }

    @Specialization(replaces = "ints")
    static double doubles(double left, double right) {
        return left - right;
    }

    @Fallback
    final Object others(Object left, Object right) {
        throw mismatch("-", left, right, this);
    }
}
