package org.aleng.lang.nodes.operators;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import org.aleng.lang.numbers.ExactOperation;

/** Divides numbers. The result keeps its fraction. */
public abstract class DivisionNode extends BinaryNode {
    @Override
    final ExactOperation operation() {
        return ExactOperation.DIVIDE;
    }

    @Specialization(
            guards = {"right > 0", "dividesEvenly(left, right)"},
            insertBefore = "exact")
    static int ints(int left, int right) {
        return left / right;
    }

    @Override
    @Specialization(replaces = "ints", insertBefore = "exact")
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
