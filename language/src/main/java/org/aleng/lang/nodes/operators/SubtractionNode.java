package org.aleng.lang.nodes.operators;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import org.aleng.lang.numbers.ExactOperation;

/** Subtracts numbers. */
public abstract class SubtractionNode extends BinaryNode {
    @Override
    final ExactOperation operation() {
        return ExactOperation.SUBTRACT;
    }

    @Specialization(rewriteOn = ArithmeticException.class, insertBefore = "exact")
    static int ints(int left, int right) {
        return Math.subtractExact(left, right);
    }

    @Override
    @Specialization(replaces = "ints", insertBefore = "exact")
    final double doubles(double left, double right) {
        return left - right;
    }

    @Fallback
    final Object others(Object left, Object right) {
        throw mismatch("-", left, right, this);
    }
}
