package org.aleng.shared.values;

import com.fasterxml.jackson.core.io.NumberOutput;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * The forms of a number. A <i>plain</i> one is a double: an {@code Integer} is a double that happens to be small and
 * whole, and either may stand for the other. An <i>exact</i> one is a {@code Long}, a {@link Wide} or a {@link BigInt}.
 */
public final class Numbers {
    /** A double holds every whole number up to this size. */
    public static final long LARGEST_SAFE = 1L << 53;

    /** Two more than a double has, so that rounding sees a half, and whether anything lies beyond it. */
    private static final int QUOTIENT_BITS = 55;

    private Numbers() {}

    /** Whether it is a double, in either form. */
    public static boolean isPlain(Object value) {
        return value instanceof Integer || value instanceof Double;
    }

    public static double plainToDouble(Object plain) {
        return plain instanceof Integer whole ? whole : (Double) plain;
    }

    public static boolean isExact(Object value) {
        return value instanceof Long || value instanceof Wide || value instanceof BigInt;
    }

    public static boolean isNumber(Object value) {
        return isPlain(value) || isExact(value);
    }

    /** The double that is nearest to a number in any form. */
    public static double toDouble(Object number) {
        if (isPlain(number)) {
            return plainToDouble(number);
        }
        return number instanceof Long whole ? (double) whole : largeToDouble(number);
    }

    @TruffleBoundary
    private static double largeToDouble(Object exact) {
        return exact instanceof Wide wide && wide.fitsLong()
                ? (double) wide.low
                : BigInt.widen(exact).doubleValue();
    }

    /** Whether it is whole, and small enough that no digit can have been lost. */
    public static boolean isSafe(double value) {
        return Math.rint(value) == value && Math.abs(value) <= LARGEST_SAFE;
    }

    public static boolean isSafe(long value) {
        return value >= -LARGEST_SAFE && value <= LARGEST_SAFE;
    }

    /** Has the sign of the true difference of two numbers, and is NaN if one is. */
    @TruffleBoundary
    public static double compare(Object left, Object right) {
        double a = toDouble(left);
        double b = toDouble(right);
        if (a != b) {
            // Rounding never turns an order round.
            return a - b;
        } else if (isPlain(left) && isPlain(right)) {
            return 0;
        } else if (Double.isInfinite(a) && (isPlain(left) || isPlain(right))) {
            return isPlain(left) ? a : -b;
        }
        return left instanceof Long first && right instanceof Long second
                ? Long.compare(first, second)
                : BigInt.widen(left).compareTo(BigInt.widen(right));
    }

    /** The double that is nearest to the true quotient. The divisor is not zero. */
    @TruffleBoundary
    public static double quotient(BigInteger dividend, BigInteger divisor) {
        BigInteger a = dividend.abs();
        BigInteger b = divisor.abs();
        // The smallest doubles have fewer bits, and rounding twice could go wrong.
        int shift = Math.min(QUOTIENT_BITS - (a.bitLength() - b.bitLength()), QUOTIENT_BITS - 1 - Double.MIN_EXPONENT);
        BigInteger[] parts = a.shiftLeft(Math.max(shift, 0)).divideAndRemainder(b.shiftLeft(Math.max(-shift, 0)));
        long bits = parts[0].longValue() | parts[1].signum();
        double size = bits >= 1L << (QUOTIENT_BITS - 1)
                ? Math.scalb((double) bits, -shift)
                : Math.scalb((double) ((bits + 1 + (bits >> 2 & 1)) >> 2), 2 - shift);
        return dividend.signum() * divisor.signum() < 0 ? -size : size;
    }

    /** True for -0 as well, whose sign no language here promises. */
    public static boolean isInt(double value) {
        return (int) value == value;
    }

    public static Object narrow(double value) {
        return isInt(value) ? (Object) (int) value : (Object) value;
    }

    /** The double that is nearest to a number of any Java type. */
    @TruffleBoundary
    public static Object nearest(Number number) {
        return narrow(number.doubleValue());
    }

    /**
     * The shortest digits that read back as a positive, finite double.
     *
     * @param point how many of the digits stand before the decimal point; it may be negative, or exceed their count
     */
    public record Digits(String digits, int point) {
        /** Without an exponent, and without a point if the number is whole. */
        public String plain() {
            if (point <= 0) {
                return "0." + "0".repeat(-point) + digits;
            }
            return point >= digits.length()
                    ? digits + "0".repeat(point - digits.length())
                    : digits.substring(0, point) + "." + digits.substring(point);
        }

        /** The digits with a point after the first, to go before the exponent {@code point - 1}. */
        public String mantissa() {
            return new Digits(digits, 1).plain();
        }
    }

    @TruffleBoundary
    public static Digits digits(double positive) {
        // The JDK's own conversion gives the shortest digits only from release 19 on.
        String text = NumberOutput.toString(positive, true);
        if (positive < Double.MIN_NORMAL) {
            // That algorithm gives at least two digits, which among the smallest doubles can be one too many.
            BigDecimal shorter = new BigDecimal(text).round(new MathContext(1, RoundingMode.HALF_EVEN));
            if (shorter.doubleValue() == positive) {
                return new Digits(shorter.unscaledValue().toString(), 1 - shorter.scale());
            }
        }
        int dot = text.indexOf('.');
        int mark = text.indexOf('E');
        String all = text.substring(0, dot).concat(text.substring(dot + 1, mark < 0 ? text.length() : mark));
        int start = 0;
        int end = all.length();
        while (start < end - 1 && all.charAt(start) == '0') {
            start++;
        }
        while (end > start + 1 && all.charAt(end - 1) == '0') {
            end--;
        }
        int exponent = mark < 0 ? 0 : Integer.parseInt(text, mark + 1, text.length(), 10);
        return new Digits(all.substring(start, end), dot - start + exponent);
    }

    /** By JavaScript's rules. */
    @TruffleBoundary
    public static String print(double value) {
        double size = Math.abs(value);
        if (size < 1e15 && Math.rint(value) == value) {
            return Long.toString((long) value);
        } else if (!Double.isFinite(value)) {
            return Double.toString(value);
        } else if (size >= 1e-3 && size < 1e7) {
            // Here Java's layout is JavaScript's too.
            return NumberOutput.toString(value, true);
        }
        Digits digits = digits(size);
        String sign = value < 0 ? "-" : "";
        if (digits.point() > -6 && digits.point() <= 21) {
            return sign + digits.plain();
        }
        return sign + digits.mantissa() + (digits.point() > 0 ? "e+" : "e") + (digits.point() - 1);
    }
}
