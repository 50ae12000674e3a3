package org.aleng.dialects.lns.nodes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.profiles.InlinedConditionProfile;
import com.oracle.truffle.api.strings.TruffleString;
import org.aleng.dialects.lns.values.LnsMap;
import org.aleng.dialects.lns.values.Printer;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.text.GrowingTexts;
import org.aleng.shared.text.TextSearch;
import org.aleng.shared.values.Numbers;
import org.aleng.shared.values.Strings;

/**
 * The arithmetic of lns, whose numbers are doubles. An int stands for one while that is exact. Division by zero is no
 * error here, so a program can see the sign of a zero, and no int may stand for -0.
 */
public final class Operators {
    private Operators() {}

    static ScriptError mismatch(String operator, Object left, Object right, LocatedNode at) {
        boolean mixesText = (left instanceof TruffleString && Numbers.isPlain(right))
                || (right instanceof TruffleString && Numbers.isPlain(left));
        return at.fail(ErrorKind.TYPE, "Cannot apply '{}' to {type} and {type}.", operator, left, right)
                .hint(mixesText ? "To read a number from a string, use 'num(text)'." : null);
    }

    @NodeChild(value = "left", type = ExpressionNode.class)
    @NodeChild(value = "right", type = ExpressionNode.class)
    public abstract static class Binary extends ExpressionNode {}

    public abstract static class Addition extends Binary {
        @Specialization(rewriteOn = ArithmeticException.class)
        static int exact(int left, int right) {
            return Math.addExact(left, right);
        }

        @Specialization(replaces = "exact")
        static double sum(double left, double right) {
            return left + right;
        }

        @Fallback
        final TruffleString join(Object left, Object right) {
            if (!(left instanceof TruffleString || right instanceof TruffleString)) {
                throw mismatch("+", left, right, this);
            }
            TruffleString head = Printer.text(language(), left, this);
            TruffleString tail = Printer.text(language(), right, this);
            return GrowingTexts.join(head, tail, this);
        }
    }

    public abstract static class Subtraction extends Binary {
        @Specialization(rewriteOn = ArithmeticException.class)
        static int exact(int left, int right) {
            return Math.subtractExact(left, right);
        }

        @Specialization(replaces = "exact")
        static double difference(double left, double right) {
            return left - right;
        }

        @Fallback
        final Object others(Object left, Object right) {
            throw mismatch("-", left, right, this);
        }
    }

    public abstract static class Multiplication extends Binary {
        @Specialization(guards = "!isNegativeZero(left, right)", rewriteOn = ArithmeticException.class)
        static int exact(int left, int right) {
            return Math.multiplyExact(left, right);
        }

        @Specialization(replaces = "exact")
        static double product(double left, double right) {
            return left * right;
        }

        @Fallback
        final Object others(Object left, Object right) {
            throw mismatch("*", left, right, this);
        }

        static boolean isNegativeZero(int left, int right) {
            return (left | right) < 0 && (left == 0 || right == 0);
        }
    }

    public abstract static class Division extends Binary {
        @Specialization
        static double quotient(double left, double right) {
            return left / right;
        }

        /** Splits the text at each separator, or into its characters at an empty one. */
        @Specialization
        @TruffleBoundary
        final LnsMap split(TruffleString whole, TruffleString separator) {
            LnsMap pieces = new LnsMap(language());
            int length = Strings.length(whole);
            int gap = Strings.length(separator);
            for (int start = 0; gap == 0 ? start < length : start <= length; ) {
                int found = gap == 0 ? start + 1 : TextSearch.find(whole, separator, start, this);
                int end = found < 0 ? length : found;
                pieces.put(pieces.size(), whole.substringUncached(start, end - start, Strings.ENCODING, false), this);
                start = end + gap;
                TruffleSafepoint.poll(this);
            }
            return pieces;
        }

        @Fallback
        final Object others(Object left, Object right) {
            throw mismatch("/", left, right, this);
        }
    }

    /** It takes the sign of its left side. The processor's instruction for doubles is slow, so whole numbers avoid it. */
    public abstract static class Remainder extends Binary {
        private static final double LARGEST_EXACT = 0x1p62;

        @Specialization(guards = {"left >= 0", "right > 0"})
        static int exact(int left, int right) {
            return left % right;
        }

        @Specialization(replaces = "exact")
        final double remainder(double left, double right, @Cached InlinedConditionProfile whole) {
            if (whole.profile(this, isWhole(left) && isWhole(right) && right != 0)) {
                return Math.copySign((double) ((long) left % (long) right), left);
            }
            return left % right;
        }

        @Fallback
        final Object others(Object left, Object right) {
            throw mismatch("%", left, right, this);
        }

        private static boolean isWhole(double value) {
            return Math.abs(value) < LARGEST_EXACT && (double) (long) value == value;
        }
    }

    public abstract static class Power extends Binary {
        @Specialization
        static double power(double base, double exponent) {
            return Math.pow(base, exponent);
        }

        @Fallback
        final Object others(Object left, Object right) {
            throw mismatch("^", left, right, this);
        }
    }
}
