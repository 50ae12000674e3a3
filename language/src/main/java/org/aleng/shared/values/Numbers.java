package org.aleng.shared.values;

import com.fasterxml.jackson.core.io.NumberOutput;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Helpers for doubles. At run time an {@code Integer} is a double that happens to be small and whole, and either may
 * stand for the other. A language with true integers uses {@code Long} for them.
 */
public final class Numbers {
    private Numbers() {}

    /** Whether it is a double, in either form. */
    public static boolean isPlain(Object value) {
        return value instanceof Integer || value instanceof Double;
    }

    public static double plainToDouble(Object plain) {
        return plain instanceof Integer whole ? whole : (Double) plain;
    }

    public static boolean isNumber(Object value) {
        return isPlain(value);
    }

    /** The double that is nearest to anything for which {@link #isNumber} holds. */
    public static double toDouble(Object number) {
        return plainToDouble(number);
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
