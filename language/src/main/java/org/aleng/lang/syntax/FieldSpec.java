package org.aleng.lang.syntax;

import org.aleng.shared.source.Scanner;

/**
 * A field of {@code Format}, which also follows the colon in an interpolation.
 *
 * @param spelling the text after the {@code %}
 * @param precision -1 if there is none
 * @param sign what stands before a number that is not negative, or 0
 */
public record FieldSpec(
        String spelling,
        boolean leftAligned,
        boolean zeroes,
        boolean grouped,
        char sign,
        int width,
        int precision,
        char kind) {
    /** As {@code %s}. */
    public static final FieldSpec PLAIN = read("s", 0);

    private static final int WIDTH_DIGITS = 9;
    private static final int PRECISION_DIGITS = 3;

    /** Reads whatever stands where a field should. */
    public static FieldSpec read(String text, int start) {
        int widthAt = start;
        while (widthAt < text.length() && "-+ 0,".indexOf(text.charAt(widthAt)) >= 0) {
            widthAt++;
        }
        String flags = text.substring(start, widthAt);
        int pointAt = skipDigits(text, widthAt, WIDTH_DIGITS);
        int kindAt = text.startsWith(".", pointAt) ? skipDigits(text, pointAt + 1, PRECISION_DIGITS) : pointAt;
        char kind = kindAt < text.length() ? text.charAt(kindAt) : 0;
        return new FieldSpec(
                text.substring(start, kind >= ' ' ? text.offsetByCodePoints(kindAt, 1) : kindAt),
                flags.contains("-"),
                flags.contains("0"),
                flags.contains(","),
                flags.contains("+") ? '+' : flags.contains(" ") ? ' ' : 0,
                number(text, widthAt, pointAt),
                kindAt == pointAt ? -1 : number(text, pointAt + 1, kindAt),
                kind);
    }

    public boolean isKnown() {
        return "sdixXobfe".indexOf(kind) >= 0;
    }

    private static int skipDigits(String text, int start, int most) {
        int end = start;
        while (end < text.length() && end - start < most && Scanner.isDigit(text.charAt(end))) {
            end++;
        }
        return end;
    }

    private static int number(String text, int start, int end) {
        return start == end ? 0 : Integer.parseInt(text, start, end, 10);
    }
}
