package org.aleng.lang.nodes.operators;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import org.aleng.lang.numbers.ExactOperation;
import org.aleng.lang.values.AlengList;
import org.aleng.lang.values.Bytes;
import org.aleng.lang.values.Foreign;
import org.aleng.lang.values.Lists;
import org.aleng.shared.text.GrowingTexts;

/** Adds numbers, joins lists, or joins the printed forms if either side is a string. */
public abstract class AdditionNode extends BinaryNode {
    @Override
    final ExactOperation operation() {
        return ExactOperation.ADD;
    }

    @Specialization(rewriteOn = ArithmeticException.class, insertBefore = "exact")
    static int ints(int left, int right) {
        return Math.addExact(left, right);
    }

    @Override
    @Specialization(replaces = "ints", insertBefore = "exact")
    final double doubles(double left, double right) {
        return left + right;
    }

    @Specialization(guards = "isString(left) || isString(right)")
    final TruffleString texts(Object left, Object right, @Cached TextNode leftText, @Cached TextNode rightText) {
        return GrowingTexts.join(leftText.execute(left), rightText.execute(right), this);
    }

    @Specialization
    final AlengList lists(AlengList left, AlengList right) {
        return Lists.concat(left, right, this);
    }

    @Specialization
    final Bytes bytes(Bytes left, Bytes right) {
        return left.concat(right, this);
    }

    @Fallback
    @TruffleBoundary
    final Object others(Object left, Object right) {
        if (Foreign.isList(left) || Foreign.isList(right)) {
            if (asList(left) instanceof AlengList first && asList(right) instanceof AlengList second) {
                return lists(first, second);
            }
        }
        throw mismatch("+", left, right, this);
    }

    private Object asList(Object value) {
        return Foreign.isList(value) ? Foreign.toList(value, this) : value;
    }

    static boolean isString(Object value) {
        return value instanceof TruffleString;
    }
}
