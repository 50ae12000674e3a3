package org.aleng.lang.builtins;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.GenerateCached;
import com.oracle.truffle.api.dsl.Specialization;
import org.aleng.shared.library.Builtin;
import org.aleng.shared.library.BuiltinNode;
import org.aleng.shared.values.BigInt;
import org.aleng.shared.values.Numbers;

/** The part of {@code std/math} that works on bits. */
final class BitFunctions {
    private BitFunctions() {}

    /** Takes the low 32 bits of each number's whole part, as JavaScript does. */
    @GenerateCached(value = false, inherit = false)
    abstract static class Bitwise extends BuiltinNode.Binary {
        abstract int apply(int a, int b);

        @Specialization
        int ints(int a, int b) {
            return apply(a, b);
        }

        @Specialization(replaces = "ints")
        int doubles(double a, double b) {
            return apply(bits(a), bits(b));
        }

        @Fallback
        @TruffleBoundary
        int exact(Object a, Object b) {
            return apply(bits(a), bits(b));
        }

        private static int bits(Object number) {
            return Numbers.isExact(number) ? BigInt.widen(number).intValue() : bits(Numbers.toDouble(number));
        }

        private static int bits(double value) {
            return Math.abs(value) < 0x1p63 ? (int) (long) value : hugeBits(value);
        }

        @TruffleBoundary
        private static int hugeBits(double value) {
            return (int) (long) (value % 0x1p32);
        }
    }

    @Builtin(
            signature = "BitAnd(a: Number, b: Number)",
            returns = "Number",
            takesExact = true,
            help = "Keeps the bits that are set in both.")
    abstract static class BitAnd extends Bitwise {
        @Override
        final int apply(int a, int b) {
            return a & b;
        }
    }

    @Builtin(
            signature = "BitOr(a: Number, b: Number)",
            returns = "Number",
            takesExact = true,
            help = "Keeps the bits that are set in either.")
    abstract static class BitOr extends Bitwise {
        @Override
        final int apply(int a, int b) {
            return a | b;
        }
    }

    @Builtin(
            signature = "BitXor(a: Number, b: Number)",
            returns = "Number",
            takesExact = true,
            help = "Keeps the bits that are set in just one.")
    abstract static class BitXor extends Bitwise {
        @Override
        final int apply(int a, int b) {
            return a ^ b;
        }
    }

    @Builtin(
            signature = "ShiftLeft(a: Number, count: Number)",
            returns = "Number",
            takesExact = true,
            help = "Moves the bits up. Only the low five bits of the count are used.")
    abstract static class ShiftLeft extends Bitwise {
        @Override
        final int apply(int a, int count) {
            return a << count;
        }
    }

    @Builtin(
            signature = "ShiftRight(a: Number, count: Number)",
            returns = "Number",
            takesExact = true,
            help = "Moves the bits down and keeps the sign. Only the low five bits of the count are used.")
    abstract static class ShiftRight extends Bitwise {
        @Override
        final int apply(int a, int count) {
            return a >> count;
        }
    }
}
