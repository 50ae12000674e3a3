package org.aleng.lang.numbers;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import java.math.BigInteger;
import org.aleng.lang.AlengLanguage;
import org.aleng.shared.errors.BigArithmetic;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.values.BigInt;
import org.aleng.shared.values.Numbers;
import org.aleng.shared.values.Wide;

/** When Aleng computes exactly, and the ways into and out of the exact forms that {@link Numbers} lists. */
public final class Exact {
    private Exact() {}

    /** Whether an operator on the two gives an exact result, as far as that follows from their kinds. */
    public static boolean applies(Object left, Object right) {
        return Numbers.isExact(left) ? isWhole(right) : Numbers.isExact(right) && isWhole(left);
    }

    /** Whether it is exact, or plain and whole with no digit lost. */
    public static boolean isWhole(Object value) {
        return value instanceof Integer
                || Numbers.isExact(value)
                || (value instanceof Double real && Numbers.isSafe(real));
    }

    /** Whether both are numbers, and one of them exact. */
    public static boolean isInvolved(Object left, Object right) {
        return Numbers.isExact(left) ? Numbers.isNumber(right) : Numbers.isExact(right) && Numbers.isPlain(left);
    }

    /** Whether it {@link #isWhole}, and {@link #low} gives all of it. */
    public static boolean isSmall(Object value) {
        return value instanceof Wide wide ? wide.fitsLong() : !(value instanceof BigInt) && isWhole(value);
    }

    /** Whether it {@link #isWhole}, and {@link #high} and {@link #low} give all of it without a sign. */
    public static boolean isUnsigned(Object value) {
        return value instanceof Wide || (isSmall(value) && low(value) >= 0);
    }

    public static long high(Object value) {
        return value instanceof Wide wide ? wide.high : 0;
    }

    public static long low(Object value) {
        if (value instanceof Long whole) {
            return whole;
        } else if (value instanceof Integer whole) {
            return whole;
        }
        return value instanceof Wide wide ? wide.low : (long) (double) (Double) value;
    }

    /** As {@link Numbers#compare}, which it calls only for large numbers and fractions. */
    public static double compare(Object left, Object right) {
        return isSmall(left) && isSmall(right) ? Long.compare(low(left), low(right)) : Numbers.compare(left, right);
    }

    @TruffleBoundary
    public static Object of(BigInteger value) {
        boolean wide = value.signum() > 0 && value.bitLength() >= Long.SIZE && value.bitLength() <= 2 * Long.SIZE;
        return wide ? new Wide(value.shiftRight(Long.SIZE).longValue(), value.longValue()) : BigInt.narrow(value);
    }

    /** A whole number from outside is plain if a double surely holds it, and else exact. */
    public static Object unlessSafe(long value) {
        if ((int) value == value) {
            return (int) value;
        }
        return Numbers.isSafe(value) ? (Object) (double) value : (Object) value;
    }

    @TruffleBoundary
    public static Object unlessSafe(BigInteger value) {
        return value.bitLength() < Long.SIZE ? unlessSafe(value.longValue()) : of(value);
    }

    /** Reads digits with an optional sign. */
    @TruffleBoundary
    public static BigInteger read(String digits, int radix, LocatedNode at) {
        BigInteger value = arithmetic(at).read(digits, radix);
        if (value == null) {
            throw arithmetic(at).refuse(at);
        }
        return arithmetic(at).checked(value, at);
    }

    public static BigArithmetic arithmetic(LocatedNode at) {
        return AlengLanguage.get(at).arithmetic();
    }

    /** The node may be null. */
    @TruffleBoundary
    public static String print(Object exact, Node at) {
        return exact instanceof Long ? exact.toString() : BigInt.print(BigInt.widen(exact), at);
    }
}
