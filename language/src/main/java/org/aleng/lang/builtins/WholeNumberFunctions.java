package org.aleng.lang.builtins;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import java.math.BigInteger;
import org.aleng.lang.nodes.operators.AdditionNodeGen;
import org.aleng.lang.nodes.operators.BinaryNode;
import org.aleng.lang.nodes.operators.RemainderNodeGen;
import org.aleng.lang.numbers.Exact;
import org.aleng.lang.numbers.LostDigits;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.library.Builtin;
import org.aleng.shared.library.BuiltinNode;
import org.aleng.shared.values.BigInt;
import org.aleng.shared.values.Numbers;

/** The part of {@code std/math} that divides whole numbers. */
final class WholeNumberFunctions {
    /** Work on larger numbers goes in steps, as the host cannot interrupt one of the JDK's. */
    private static final int MOST_BITS_AT_ONCE = 8192;

    private WholeNumberFunctions() {}

    @Builtin(
            signature = "Mod(a: Number, b: Number)",
            returns = "Number",
            takesExact = true,
            help = "Gives the remainder with the sign of `b`, to go with `a // b`.")
    abstract static class Mod extends BuiltinNode.Binary {
        @Specialization(guards = "b > 0")
        static int ints(int a, int b) {
            return Math.floorMod(a, b);
        }

        @Fallback
        static Object any(
                Object a,
                Object b,
                @Cached("remainder()") BinaryNode remainder,
                @Cached("addition()") BinaryNode addition) {
            Object rest = remainder.executeWith(a, b);
            boolean opposite = Math.signum(Numbers.toDouble(rest)) * Math.signum(Numbers.toDouble(b)) < 0;
            return opposite ? addition.executeWith(rest, b) : rest;
        }

        static BinaryNode remainder() {
            return RemainderNodeGen.create(null, null);
        }

        static BinaryNode addition() {
            return AdditionNodeGen.create(null, null);
        }
    }

    @Builtin(
            signature = "Gcd(a: Number, b: Number)",
            returns = "Number",
            takesExact = true,
            help = "Gives the greatest common divisor of two whole numbers.")
    abstract static class Gcd extends BuiltinNode.Binary {
        @Specialization
        @TruffleBoundary
        Object gcd(Object a, Object b) {
            boolean exact = Exact.isInvolved(a, b);
            if (Exact.isSmall(a) && Exact.isSmall(b) && Exact.low(a) >= 0 && Exact.low(b) >= 0) {
                long small = gcd(Exact.low(a), Exact.low(b));
                return exact ? (Object) small : Exact.unlessSafe(small);
            }
            BigInteger x = whole(a, "Gcd", this);
            BigInteger y = whole(b, "Gcd", this);
            while (y.bitLength() > MOST_BITS_AT_ONCE) {
                TruffleSafepoint.poll(this);
                BigInteger rest = x.remainder(y);
                x = y;
                y = rest;
            }
            return exact ? Exact.of(x.gcd(y)) : Exact.unlessSafe(x.gcd(y));
        }

        private static long gcd(long a, long b) {
            return b == 0 ? a : gcd(b, a % b);
        }
    }

    @Builtin(
            signature = "ModPow(base: Number, exponent: Number, modulus: Number)",
            returns = "Number",
            takesExact = true,
            help =
                    "Gives `Mod(base ^ exponent, modulus)` for whole numbers, with no digit lost. The modulus is above 0. A negative exponent takes the base's inverse.")
    abstract static class ModPow extends BuiltinNode.Ternary {
        @Specialization
        @TruffleBoundary
        Object power(Object a, Object b, Object c) {
            BigInteger base = whole(a, "ModPow", this);
            BigInteger exponent = whole(b, "ModPow", this);
            BigInteger modulus = whole(c, "ModPow", this);
            if (modulus.signum() <= 0) {
                throw modulus.signum() == 0
                        ? fail(ErrorKind.MATH, "Division by zero.")
                        : fail(ErrorKind.VALUE, "'ModPow' needs a modulus above 0, but got {value}.", c);
            }
            BigInteger result =
                    power(exponent.signum() < 0 ? inverse(base, modulus) : base.mod(modulus), exponent.abs(), modulus);
            return Numbers.isExact(c) || Exact.isInvolved(a, b) ? Exact.of(result) : Exact.unlessSafe(result);
        }

        private BigInteger power(BigInteger base, BigInteger exponent, BigInteger modulus) {
            if (Math.max(exponent.bitLength(), modulus.bitLength()) <= MOST_BITS_AT_ONCE) {
                return base.modPow(exponent, modulus);
            }
            BigInteger result = BigInteger.ONE;
            for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
                TruffleSafepoint.poll(this);
                result = result.multiply(result).mod(modulus);
                result = exponent.testBit(bit) ? result.multiply(base).mod(modulus) : result;
            }
            return result;
        }

        /** By Euclid's algorithm, in which each remainder is the base times its factor. */
        private BigInteger inverse(BigInteger base, BigInteger modulus) {
            BigInteger[] before = {modulus, BigInteger.ZERO};
            BigInteger[] now = {base.mod(modulus), BigInteger.ONE};
            while (now[0].signum() != 0) {
                TruffleSafepoint.poll(this);
                BigInteger[] parts = before[0].divideAndRemainder(now[0]);
                BigInteger[] next = {parts[1], before[1].subtract(parts[0].multiply(now[1]))};
                before = now;
                now = next;
            }
            if (!before[0].equals(BigInteger.ONE)) {
                throw fail(ErrorKind.VALUE, "The base has no inverse, as it shares a divisor with the modulus.");
            }
            return before[1].mod(modulus);
        }
    }

    private static BigInteger whole(Object number, String user, LocatedNode at) {
        if (number instanceof Double real) {
            if (Math.rint(real) != real || real.isInfinite()) {
                throw at.fail(ErrorKind.VALUE, "'{}' needs whole numbers, but got {}.", user, real);
            }
            LostDigits.check(real, user, at);
        }
        return BigInt.widen(number);
    }
}
