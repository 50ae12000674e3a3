package org.aleng.lang.builtins;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Spells a number for a field of {@link Template}. It rounds the exact value, as C does, and the same in every locale. */
final class FieldDigits {
    private static final int USUAL_PLACES = 6;

    /** A double holds the powers of ten up to this one exactly. */
    private static final int MOST_QUICK_PLACES = 22;

    private FieldDigits() {}

    /** The size is finite and not negative. The precision is -1 if there is none. */
    static String of(double size, char kind, int precision, boolean grouped) {
        int places = precision < 0 ? USUAL_PLACES : precision;
        return switch (kind) {
            case 'f' -> group(fixed(size, places), grouped);
            case 'e' ->
                String.format(
                        Locale.ROOT,
                        "%." + places + "e",
                        new BigDecimal(size).round(new MathContext(places + 1, RoundingMode.HALF_EVEN)));
            case 'x' -> whole(size, 16);
            case 'X' -> whole(size, 16).toUpperCase(Locale.ROOT);
            case 'o' -> whole(size, 8);
            case 'b' -> whole(size, 2);
            default -> group(whole(size, 10), grouped);
        };
    }

    static boolean areAllZero(String digits) {
        for (int i = 0; i < digits.length(); i++) {
            if ("0.,".indexOf(digits.charAt(i)) < 0) {
                return false;
            }
        }
        return true;
    }

    private static String whole(double size, int radix) {
        return size < Long.MAX_VALUE
                ? Long.toString((long) size, radix)
                : new BigDecimal(size).toBigInteger().toString(radix);
    }

    private static String fixed(double size, int places) {
        if (places <= MOST_QUICK_PLACES) {
            double scaled = size * Math.pow(10, places);
            double rounded = Math.rint(scaled);
            // The product may be half a unit in its last place off, which matters only next to a tie.
            if (0.5 - Math.abs(scaled - rounded) > Math.ulp(scaled)) {
                return BigDecimal.valueOf((long) rounded, places).toPlainString();
            }
        }
        return new BigDecimal(size).setScale(places, RoundingMode.HALF_EVEN).toPlainString();
    }

    private static String group(String digits, boolean grouped) {
        if (!grouped) {
            return digits;
        }
        StringBuilder out = new StringBuilder(digits);
        int point = digits.contains(".") ? digits.indexOf('.') : digits.length();
        for (int i = point - 3; i > 0; i -= 3) {
            out.insert(i, ',');
        }
        return out.toString();
    }
}
