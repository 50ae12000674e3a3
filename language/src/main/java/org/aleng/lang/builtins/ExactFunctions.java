package org.aleng.lang.builtins;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import java.math.BigInteger;
import org.aleng.lang.numbers.Exact;
import org.aleng.lang.numbers.NumberReader;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.library.Builtin;
import org.aleng.shared.library.BuiltinNode;
import org.aleng.shared.values.BigInt;
import org.aleng.shared.values.Numbers;
import org.aleng.shared.values.Strings;

/** The global functions between plain and exact numbers. */
final class ExactFunctions {
    private ExactFunctions() {}

    @Builtin(
            signature = "Exact(value: Number|String)",
            returns = "Number",
            takesExact = true,
            help =
                    "Gives the exact form of a whole number, or of its digits. A fraction or other text is a `ValueError`.")
    abstract static class MakeExact extends BuiltinNode.Unary {
        @Specialization(guards = "isSafe(value)")
        static long small(double value) {
            return (long) value;
        }

        @Specialization(guards = "isExact(value)")
        static Object keep(Object value) {
            return value;
        }

        @Fallback
        @TruffleBoundary
        Object other(Object value) {
            BigInteger whole = value instanceof TruffleString text
                    ? NumberReader.whole(Strings.toJava(StringPieces.trimmed(text, true, true)), this)
                    : value instanceof Double real && Math.rint(real) == real && !real.isInfinite()
                            ? BigInt.widen(real)
                            : null;
            if (whole == null) {
                throw fail(ErrorKind.VALUE, "{value} is not a whole number, so it cannot be exact.", value);
            }
            return Exact.of(Exact.arithmetic(this).checked(whole, this));
        }
    }

    @Builtin(signature = "Inexact(x: Number)", returns = "Number", help = "Gives the plain number that is nearest.")
    abstract static class Inexact extends BuiltinNode.Unary {
        @Specialization
        static Object keep(Object rounded) {
            return rounded;
        }
    }

    @Builtin(signature = "IsExact(value)", returns = "Boolean", help = "Tells whether the value is an exact number.")
    abstract static class IsExact extends BuiltinNode.Unary {
        @Specialization
        static boolean test(Object value) {
            return Numbers.isExact(value);
        }
    }
}
