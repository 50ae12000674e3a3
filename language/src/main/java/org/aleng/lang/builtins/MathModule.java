package org.aleng.lang.builtins;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Bind;
import com.oracle.truffle.api.dsl.GenerateCached;
import com.oracle.truffle.api.dsl.Specialization;
import java.util.List;
import org.aleng.shared.library.Builtin;
import org.aleng.shared.library.BuiltinNode;
import org.aleng.shared.library.Library;
import org.aleng.shared.values.Numbers;

/** {@code std/math}. */
final class MathModule {
    static final Library LIBRARY = new Library(
            "std/math",
            "Arithmetic. Angles are in radians. The bit functions work on the low 32 bits, and give a signed result.",
            List.of(MathModuleFactory.getFactories(), BitFunctionsFactory.getFactories()),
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
    }

    @Builtin(signature = "Floor(x: Number)", help = "Rounds down.")
    abstract static class Floor extends Rounding {
        @Override
        final double round(double value) {
            return Math.floor(value);
        }
    }

    @Builtin(signature = "Ceil(x: Number)", help = "Rounds up.")
    abstract static class Ceil extends Rounding {
        @Override
        final double round(double value) {
            return Math.ceil(value);
        }
    }

    @Builtin(signature = "Round(x: Number)", help = "Rounds to the nearest whole number, and a half away from zero.")
    abstract static class Round extends Rounding {
        @Override
        final double round(double value) {
            double size = Math.abs(value);
            double below = Math.floor(size);
            double rounded = size - below >= 0.5 ? below + 1 : below;
            return value < 0 ? -rounded : rounded;
        }
    }

    @Builtin(signature = "Abs(x: Number)", help = "Gives the number without its sign.")
    abstract static class Abs extends BuiltinNode.Unary {
        @Specialization(guards = "hasOpposite(x)")
        static int whole(int x) {
            return Math.abs(x);
        }

        @Specialization(replaces = "whole")
        static double any(double x) {
            return Math.abs(x);
        }

        static boolean hasOpposite(int x) {
            return x != Integer.MIN_VALUE;
        }
    }

    @Builtin(signature = "Sqrt(x: Number)", help = "Gives the square root, or NaN for a negative number.")
    abstract static class Sqrt extends BuiltinNode.Unary {
        @Specialization
        static double apply(double x) {
            return Math.sqrt(x);
        }
    }

    @Builtin(signature = "Pow(base: Number, exponent: Number)", help = "Gives `base ^ exponent`.")
    abstract static class Pow extends BuiltinNode.Binary {
        @Specialization
        static double apply(double base, double exponent) {
            return Math.pow(base, exponent);
        }
    }

    @Builtin(signature = "Exp(x: Number)", help = "Gives `E ^ x`.")
    abstract static class Exp extends BuiltinNode.Unary {
        @Specialization
        static double apply(double x) {
            return Math.exp(x);
        }
    }

    @Builtin(signature = "Log(x: Number)", help = "Gives the natural logarithm.")
    abstract static class Log extends BuiltinNode.Unary {
        @Specialization
        static double apply(double x) {
            return Math.log(x);
        }
    }

    @Builtin(signature = "Sin(angle: Number)", help = "Gives the sine.")
    abstract static class Sin extends BuiltinNode.Unary {
        @Specialization
        static double apply(double angle) {
            return Math.sin(angle);
        }
    }

    @Builtin(signature = "Cos(angle: Number)", help = "Gives the cosine.")
    abstract static class Cos extends BuiltinNode.Unary {
        @Specialization
        static double apply(double angle) {
            return Math.cos(angle);
        }
    }

    @Builtin(signature = "Tan(angle: Number)", help = "Gives the tangent.")
    abstract static class Tan extends BuiltinNode.Unary {
        @Specialization
        static double apply(double angle) {
            return Math.tan(angle);
        }
    }

    @Builtin(
            signature = "Atan2(y: Number, x: Number)",
            help = "Gives the angle from the x axis to the point, from `-PI` to `PI`.")
    abstract static class Atan2 extends BuiltinNode.Binary {
        /** Adding zero drops the sign of a zero, which would turn the answer round and which no program can control. */
        @Specialization
        @TruffleBoundary(allowInlining = true)
        static double apply(double y, double x) {
            return Math.atan2(y + 0.0, x + 0.0);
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

        @Specialization(guards = "more.length == 1", replaces = "ints")
        double doubles(double first, Object[] more) {
            return pick(first, Numbers.toDouble(more[0]));
        }

        @Specialization(guards = "more.length != 1")
        @TruffleBoundary
        Object many(double first, Object[] more) {
            double picked = first;
            for (Object number : more) {
                picked = pick(picked, Numbers.toDouble(number));
            }
            return Numbers.narrow(picked);
        }

        static boolean isOneInt(Object[] more) {
            return more.length == 1 && more[0] instanceof Integer;
        }
    }

    @Builtin(signature = "Min(first: Number, $more: Number)", help = "Gives the smallest of the numbers.")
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

    @Builtin(signature = "Max(first: Number, $more: Number)", help = "Gives the largest of the numbers.")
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
