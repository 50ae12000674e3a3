package org.aleng.lang.builtins;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Specialization;
import org.aleng.shared.library.Builtin;
import org.aleng.shared.library.BuiltinNode;

/** The trigonometry of {@code std/math}. */
final class AngleFunctions {
    private AngleFunctions() {}

    @Builtin(
            signature = "Asin(x: Number)",
            returns = "Number",
            help = "Gives the angle that has this sine, from `-PI / 2` to `PI / 2`.")
    abstract static class Asin extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        static double apply(double x) {
            return Math.asin(x);
        }
    }

    @Builtin(
            signature = "Acos(x: Number)",
            returns = "Number",
            help = "Gives the angle that has this cosine, from 0 to `PI`.")
    abstract static class Acos extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        static double apply(double x) {
            return Math.acos(x);
        }
    }

    @Builtin(
            signature = "Atan(x: Number)",
            returns = "Number",
            help = "Gives the angle that has this tangent, from `-PI / 2` to `PI / 2`.")
    abstract static class Atan extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        static double apply(double x) {
            return Math.atan(x);
        }
    }

    @Builtin(signature = "Sin(angle: Number)", returns = "Number", help = "Gives the sine.")
    abstract static class Sin extends BuiltinNode.Unary {
        @Specialization
        static double apply(double angle) {
            return Math.sin(angle);
        }
    }

    @Builtin(signature = "Cos(angle: Number)", returns = "Number", help = "Gives the cosine.")
    abstract static class Cos extends BuiltinNode.Unary {
        @Specialization
        static double apply(double angle) {
            return Math.cos(angle);
        }
    }

    @Builtin(signature = "Tan(angle: Number)", returns = "Number", help = "Gives the tangent.")
    abstract static class Tan extends BuiltinNode.Unary {
        @Specialization
        static double apply(double angle) {
            return Math.tan(angle);
        }
    }

    @Builtin(
            signature = "Atan2(y: Number, x: Number)",
            returns = "Number",
            help = "Gives the angle from the x axis to the point, from `-PI` to `PI`.")
    abstract static class Atan2 extends BuiltinNode.Binary {
        /** Adding zero drops the sign of a zero, which would turn the answer round and which no program can control. */
        @Specialization
        @TruffleBoundary(allowInlining = true)
        static double apply(double y, double x) {
            return Math.atan2(y + 0.0, x + 0.0);
        }
    }
}
