package org.aleng.lang.nodes.operators;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.profiles.ConditionProfile;
import org.aleng.lang.numbers.ExactOperation;
import org.aleng.lang.numbers.LostDigits;

/**
 * The remainder, with the dividend's sign. The processor's instruction for doubles is very slow, and in {@code a * b %
 * m} the product is a double only because it passed 32 bits, so whole doubles are divided as longs.
 */
public abstract class RemainderNode extends BinaryNode {
    private final ConditionProfile whole = ConditionProfile.create();

    @Override
    final ExactOperation operation() {
        return ExactOperation.REMAINDER;
    }

    @Specialization(guards = "right != 0", insertBefore = "exact")
    static int ints(int left, int right) {
        return left % right;
    }

    @Specialization(
            guards = {"right != 0", "isLong(left)"},
            insertBefore = "exact")
    final int wholeByInt(double left, int right) {
        LostDigits.check(left, "%", this);
        return (int) ((long) left % right);
    }

    @Override
    @Specialization(
            replaces = {"ints", "wholeByInt"},
            insertBefore = "exact")
    final double doubles(double left, double right) {
        if (right == 0) {
            throw divisionByZero();
        }
        LostDigits.check(left, "%", this);
        LostDigits.check(right, "%", this);
        return whole.profile(isLong(left) && isLong(right)) ? (double) ((long) left % (long) right) : left % right;
    }

    @Fallback
    final Object others(Object left, Object right) {
        throw mismatch("%", left, right, this);
    }

    /** The cast saturates, which would make 2^63 look like the largest long. */
    static boolean isLong(double value) {
        long whole = (long) value;
        return (double) whole == value && whole != Long.MAX_VALUE;
    }
}
