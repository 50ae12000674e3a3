package org.aleng.lang.nodes.operators;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.profiles.InlinedIntValueProfile;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.Arrays;
import org.aleng.lang.numbers.ExactOperation;
import org.aleng.lang.values.AlengList;
import org.aleng.lang.values.Foreign;
import org.aleng.lang.values.Lists;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.values.Numbers;
import org.aleng.shared.values.Strings;

/** Multiplies numbers, or repeats a string or a list. */
public abstract class MultiplicationNode extends BinaryNode {
    /** Beyond this length, copying in blocks is quicker than filling. */
    static final int SHORT = 64;

    @Override
    final ExactOperation operation() {
        return ExactOperation.MULTIPLY;
    }

    @Specialization(rewriteOn = ArithmeticException.class, insertBefore = "exact")
    static int ints(int left, int right) {
        return Math.multiplyExact(left, right);
    }

    @Override
    @Specialization(replaces = "ints", insertBefore = "exact")
    final double doubles(double left, double right) {
        return left * right;
    }

    /** {@code [item] * n} is how a script makes a list of a given length. */
    @Specialization(guards = {"list.size == 1", "count >= 0", "count <= SHORT"})
    final AlengList fill(AlengList list, int count, @Cached InlinedIntValueProfile kinds) {
        limits().checkList(count, this);
        int kind = kinds.profile(this, list.ints != null ? 0 : list.objects != null ? 1 : 2);
        if (kind == 0) {
            int[] items = new int[count];
            Arrays.fill(items, list.ints[0]);
            return new AlengList(items, count);
        } else if (kind == 1) {
            Object[] items = new Object[count];
            Arrays.fill(items, list.objects[0]);
            return new AlengList(items, count);
        }
        return Lists.repeat(list, count, this);
    }

    @Fallback
    @TruffleBoundary
    final Object repeat(Object left, Object right) {
        Object repeated = Numbers.isNumber(left) ? right : left;
        Object count = Numbers.isNumber(left) ? left : right;
        if (Numbers.isNumber(count) && repeated instanceof TruffleString text) {
            int times = times(count);
            int length = limits().checkString((long) Strings.length(text) * times, text, text, this);
            return length == 0 ? Strings.EMPTY : text.repeatUncached(times, Strings.ENCODING);
        } else if (Numbers.isNumber(count) && (repeated instanceof AlengList || Foreign.isList(repeated))) {
            return Lists.repeat(
                    repeated instanceof AlengList list ? list : Foreign.toList(repeated, this), times(count), this);
        }
        throw mismatch("*", left, right, this);
    }

    private int times(Object count) {
        double times = Numbers.toDouble(count);
        if (times >= 0) {
            return (int) times;
        }
        throw fail(ErrorKind.VALUE, "Cannot repeat something {} times.", times);
    }
}
