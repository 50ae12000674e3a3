package org.aleng.lang.builtins;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Bind;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.GenerateCached;
import com.oracle.truffle.api.dsl.Specialization;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import org.aleng.lang.nodes.operators.BinaryNode;
import org.aleng.lang.nodes.operators.PowerNodeGen;
import org.aleng.lang.numbers.Exact;
import org.aleng.lang.numbers.ExactOperation;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.library.Builtin;
import org.aleng.shared.library.BuiltinNode;
import org.aleng.shared.library.Library;
import org.aleng.shared.values.BigInt;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Numbers;

/** {@code std/math}. */
final class MathModule {
    static final Library LIBRARY = new Library(
            "std/math",
            "Arithmetic. Angles are in radians. The bit functions work on the low 32 bits, and give a signed result.",
            List.of(
                    MathModuleFactory.getFactories(),
                    AngleFunctionsFactory.getFactories(),
                    WholeNumberFunctionsFactory.getFactories(),
                    BitFunctionsFactory.getFactories()),
            new Library.Constant("INFINITY", "A number above all others.", context -> Double.POSITIVE_INFINITY),
            new Library.Constant("PI", "The ratio of a circle's circumference to its diameter.", context -> Math.PI),
            new Library.Constant("E", "The base of natural logarithms.", context -> Math.E));

    private MathModule() {}

    /** A function whose result is whole. It gives ints while they fit, as its results so often become indexes. */
    @GenerateCached(value = false, inherit = false)
    abstract static class Rounding extends BuiltinNode.Unary {
        abstract double round(double value);

        @Specialization
        static int keep(int value) {
            return value;
        }

        @Specialization(guards = "isInt(rounded)")
        static int small(@SuppressWarnings("unused") double value, @Bind("round(value)") double rounded) {
            return (int) rounded;
        }

        @Specialization(replaces = {"keep", "small"})
        double large(double value) {
            return round(value);
        }

        @Fallback
        static Object exact(Object whole) {
            return whole;
        }
    }

    @Builtin(signature = "Floor(x: Number)", returns = "Number", takesExact = true, help = "Rounds down.")
    abstract static class Floor extends Rounding {
        @Override
        final double round(double value) {
            return Math.floor(value);
        }
    }

    @Builtin(signature = "Ceil(x: Number)", returns = "Number", takesExact = true, help = "Rounds up.")
    abstract static class Ceil extends Rounding {
        @Override
        final double round(double value) {
            return Math.ceil(value);
        }
    }

    @Builtin(
            signature = "Round(x: Number, digits?: Number)",
            returns = "Number",
            takesExact = true,
            help =
                    "Rounds the number as it prints to so many digits after the point, or else to none. A half goes away from zero. Negative digits round to tens, hundreds and so on.")
    abstract static class Round extends BuiltinNode.Binary {
        private static final int MOST_QUICK_DIGITS = 15;

        @Specialization(guards = "isInt(rounded)")
        static int small(
                @SuppressWarnings("unused") double x,
                @SuppressWarnings("unused") Null digits,
                @Bind("nearest(x)") double rounded) {
            return (int) rounded;
        }

        @Specialization(replaces = "small")
        static double large(double x, @SuppressWarnings("unused") Null digits) {
            return nearest(x);
        }

        static double nearest(double value) {
            double size = Math.abs(value);
            double below = Math.floor(size);
            double rounded = size - below >= 0.5 ? below + 1 : below;
            return value < 0 ? -rounded : rounded;
        }

        @Fallback
        @TruffleBoundary
        Object toDigits(Object x, Object given) {
            double digits = given == Null.VALUE ? 0 : Numbers.toDouble(given);
            if (!Numbers.isInt(digits)) {
                throw fail(ErrorKind.VALUE, "'Round' needs a whole number of digits, but got {}.", digits);
            } else if (Numbers.isExact(x)) {
                return digits >= 0
                        ? x
                        : Exact.of(Exact.arithmetic(this)
                                .checked(
                                        rounded(new BigDecimal(BigInt.widen(x)), (int) digits)
                                                .toBigInteger(),
                                        this));
            }
            double value = Numbers.toDouble(x);
            double scale = Math.pow(10, digits);
            double scaled = value * scale;
            // Only next to a half does it matter that the product is a little off.
            if (digits >= 0
                    && digits <= MOST_QUICK_DIGITS
                    && 0.5 - Math.abs(scaled - Math.rint(scaled)) > 4 * Math.ulp(scaled)) {
                return Math.rint(scaled) / scale;
            }
            return Double.isFinite(value)
                    ? rounded(new BigDecimal(Numbers.print(value)), (int) digits)
                            .doubleValue()
                    : value;
        }

        private static BigDecimal rounded(BigDecimal value, int digits) {
            if (digits >= value.scale()) {
                return value;
            }
            return (long) value.precision() - value.scale() + digits < 0
                    ? BigDecimal.ZERO
                    : value.setScale(digits, RoundingMode.HALF_UP);
        }
    }

    @Builtin(
            signature = "Abs(x: Number)",
            returns = "Number",
            takesExact = true,
            help = "Gives the number without its sign.")
    abstract static class Abs extends BuiltinNode.Unary {
        @Specialization(guards = "hasOpposite(x)")
        static int whole(int x) {
            return Math.abs(x);
        }

        @Specialization(replaces = "whole")
        static double any(double x) {
            return Math.abs(x);
        }

        @Fallback
        Object exact(Object x) {
            return Exact.compare(x, 0) < 0 ? ExactOperation.SUBTRACT.apply(0, x, this) : x;
        }

        static boolean hasOpposite(int x) {
            return x != Integer.MIN_VALUE;
        }
    }

    @Builtin(
            signature = "Sqrt(x: Number)",
            returns = "Number",
            help = "Gives the square root, or NaN for a negative number.")
    abstract static class Sqrt extends BuiltinNode.Unary {
        @Specialization
        static double apply(double x) {
            return Math.sqrt(x);
        }
    }

    @Builtin(
            signature = "Pow(base: Number, exponent: Number)",
            returns = "Number",
            takesExact = true,
            help = "Gives `base ^ exponent`.")
    abstract static class Pow extends BuiltinNode.Binary {
        @Specialization
        static Object apply(Object base, Object exponent, @Cached("power()") BinaryNode power) {
            return power.executeWith(base, exponent);
        }

        static BinaryNode power() {
            return PowerNodeGen.create(null, null);
        }
    }

    @Builtin(signature = "Exp(x: Number)", returns = "Number", help = "Gives `E ^ x`.")
    abstract static class Exp extends BuiltinNode.Unary {
        @Specialization
        static double apply(double x) {
            return Math.exp(x);
        }
    }

    /** It takes exact numbers as they are, since one may be too large for a double when its logarithm is not. */
    @GenerateCached(value = false, inherit = false)
    abstract static class Logarithm extends BuiltinNode.Unary {
        abstract double log(double x);

        @Specialization
        double plain(double x) {
            return log(x);
        }

        @Fallback
        @TruffleBoundary
        double exact(Object x) {
            BigInteger whole = BigInt.widen(x);
            int dropped = Math.max(0, whole.bitLength() - Double.MAX_EXPONENT);
            return log(whole.shiftRight(dropped).doubleValue()) + dropped * log(2);
        }
    }

    @Builtin(signature = "Log(x: Number)", returns = "Number", takesExact = true, help = "Gives the natural logarithm.")
    abstract static class Log extends Logarithm {
        @Override
        final double log(double x) {
            return Math.log(x);
        }
    }

    @Builtin(
            signature = "Log2(x: Number)",
            returns = "Number",
            takesExact = true,
            help = "Gives the logarithm to base 2.")
    abstract static class Log2 extends Logarithm {
        @Override
        final double log(double x) {
            // The exponent is taken out first, so that a power of two gives a whole number.
            int exponent = x > 0.5 && x < 2 ? 0 : Math.getExponent(x);
            return exponent + Math.log(Math.scalb(x, -exponent)) / Math.log(2);
        }
    }

    @Builtin(
            signature = "Log10(x: Number)",
            returns = "Number",
            takesExact = true,
            help = "Gives the logarithm to base 10.")
    abstract static class Log10 extends Logarithm {
        @Override
        final double log(double x) {
            return Math.log10(x);
        }
    }

    @Builtin(
            signature = "IsNaN(x: Number)",
            returns = "Boolean",
            help = "Tells whether the number is NaN, which is not `==` to itself.")
    abstract static class IsNaN extends BuiltinNode.Unary {
        @Specialization
        static boolean test(double x) {
            return Double.isNaN(x);
        }
    }

    /** Picks one of its arguments. Two of them, the usual case, need no loop. */
    @GenerateCached(value = false, inherit = false)
    abstract static class Extreme extends BuiltinNode.Binary {
        abstract int pick(int a, int b);

        abstract double pick(double a, double b);

        @Specialization(guards = "isOneInt(more)")
        int ints(int first, Object[] more) {
            return pick(first, (int) (Integer) more[0]);
        }

        @Specialization(guards = "isOnePlain(more)", replaces = "ints")
        double doubles(double first, Object[] more) {
            return pick(first, Numbers.plainToDouble(more[0]));
        }

        @Fallback
        @TruffleBoundary
        Object many(Object first, Object more) {
            Object picked = first;
            for (Object number : (Object[]) more) {
                double difference = Exact.compare(number, picked);
                if (Double.isNaN(difference)) {
                    return difference;
                }
                picked = difference * pick(-1, 1) > 0 ? number : picked;
            }
            return picked;
        }

        static boolean isOnePlain(Object[] more) {
            return more.length == 1 && Numbers.isPlain(more[0]);
        }

        static boolean isOneInt(Object[] more) {
            return more.length == 1 && more[0] instanceof Integer;
        }
    }

    @Builtin(
            signature = "Min(first: Number, $more: Number)",
            returns = "Number",
            takesExact = true,
            help = "Gives the smallest of the numbers.")
    abstract static class Min extends Extreme {
        @Override
        final int pick(int a, int b) {
            return Math.min(a, b);
        }

        @Override
        final double pick(double a, double b) {
            return Math.min(a, b);
        }
    }

    @Builtin(
            signature = "Max(first: Number, $more: Number)",
            returns = "Number",
            takesExact = true,
            help = "Gives the largest of the numbers.")
    abstract static class Max extends Extreme {
        @Override
        final int pick(int a, int b) {
            return Math.max(a, b);
        }

        @Override
        final double pick(double a, double b) {
            return Math.max(a, b);
        }
    }
}
