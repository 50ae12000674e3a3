package org.aleng.lang.nodes.operators;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import org.aleng.lang.numbers.ExactOperation;
import org.aleng.lang.numbers.LostDigits;

/** {@code //}: divides and rounds down. */
public abstract class FloorDivisionNode extends BinaryNode {
    @Override
    final ExactOperation operation() {
        return ExactOperation.FLOOR_DIVIDE;
    }

    @Specialization(guards = "right > 0", insertBefore = "exact")
    static int ints(int left, int right) {
        return Math.floorDiv(left, right);
    }

    @Override
    @Specialization(replaces = "ints", insertBefore = "exact")
    final double doubles(double left, double right) {
        if (right == 0) {
            throw divisionByZero();
        }
        LostDigits.check(left, "//", this);
        LostDigits.check(right, "//", this);
        return Math.floor(left / right);
    }

    @Fallback
    final Object others(Object left, Object right) {
        throw mismatch("//", left, right, this);
    }
}
