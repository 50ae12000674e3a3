package org.aleng.lang.nodes.operators;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;

/** Divides numbers. The result keeps its fraction. */
public abstract class DivisionNode extends BinaryNode {
    @Specialization(guards = {"right > 0", "dividesEvenly(left, right)"})
    static int ints(int left, int right) {
        return left / right;
    }

    @Specialization(replaces = "ints")
    final double doubles(double left, double right) {
        if (right == 0) {
            throw divisionByZero();
        }
        return left / right;
    }

    @Fallback
    final Object others(Object left, Object right) {
        throw mismatch("/", left, right, this);
    }

    static boolean dividesEvenly(int left, int right) {
        return left % right == 0;
    }
}
