package org.aleng.lang.syntax;

/**
 * A number as the source spells it.
 *
 * @param digits without prefix, suffix and underscores, but with any point and exponent
 * @param suffixed whether it ends in the {@code n} of an exact number
 */
public record Numeral(String digits, int radix, boolean suffixed) {
    /** The literal is one that {@link #end} has found. */
    static Numeral of(String literal) {
        int radix = radix(literal, 0);
        boolean suffixed = literal.endsWith("n");
        String digits = literal.substring(radix == 10 ? 0 : 2, literal.length() - (suffixed ? 1 : 0));
        return new Numeral(digits.replace("_", ""), radix, suffixed);
    }

    /** Where the number that starts with a digit at {@code start} ends. A dot that no digit follows is left alone. */
    static int end(String text, int start) {
        int radix = radix(text, start);
        int whole = skipDigits(text, radix == 10 ? start : start + 2, radix);
        if (text.startsWith("n", whole)) {
            return whole + 1;
        } else if (radix != 10) {
            return whole;
        }
        int end = text.startsWith(".", whole) && isDigit(text, whole + 1, 10) ? skipDigits(text, whole + 1, 10) : whole;
        int exponent = end + (text.startsWith("+", end + 1) || text.startsWith("-", end + 1) ? 2 : 1);
        boolean scaled = (text.startsWith("e", end) || text.startsWith("E", end)) && isDigit(text, exponent, 10);
        return scaled ? skipDigits(text, exponent, 10) : end;
    }

    private static int radix(String text, int start) {
        int named =
                text.regionMatches(true, start, "0x", 0, 2) ? 16 : text.regionMatches(true, start, "0b", 0, 2) ? 2 : 10;
        return isDigit(text, start + 2, named) ? named : 10;
    }

    private static int skipDigits(String text, int start, int radix) {
        int end = start;
        while (isDigit(text, end, radix) || (text.startsWith("_", end) && isDigit(text, end + 1, radix))) {
            end++;
        }
        return end;
    }

    private static boolean isDigit(String text, int at, int radix) {
        return at < text.length() && text.charAt(at) < 128 && Character.digit(text.charAt(at), radix) >= 0;
    }

    /** Whether it has neither a point nor an exponent. */
    public boolean isWhole() {
        return radix != 10 || !(digits.contains(".") || digits.contains("e") || digits.contains("E"));
    }

    /** A whole number beyond 2^53 comes out rounded. */
    public double value() {
        if (radix == 10) {
            return Double.parseDouble(digits);
        }
        double value = 0;
        for (int i = 0; i < digits.length(); i++) {
            value = value * radix + Character.digit(digits.charAt(i), radix);
        }
        return value;
    }
}
