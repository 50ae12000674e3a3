package org.aleng.lang.builtins.time;

import java.time.DateTimeException;
import java.time.ZoneOffset;
import org.aleng.shared.source.Scanner;
import org.aleng.shared.values.Strings;

/** A position in a written date. Whatever does not fit is a {@link DateTimeException} that says what was expected. */
final class DateText {
    private static final int NANO_DIGITS = 9;

    private final String text;
    private int position;

    DateText(String text) {
        int end = text.length();
        while (end > 0 && Scanner.isSpace(text.charAt(end - 1))) {
            end--;
        }
        this.text = text.substring(0, end);
        skipSpace();
    }

    boolean hasMore() {
        return position < text.length();
    }

    boolean sees(char expected) {
        return hasMore() && text.charAt(position) == expected;
    }

    /** In any case. */
    boolean skip(String expected) {
        boolean present = text.regionMatches(true, position, expected, 0, expected.length());
        position += present ? expected.length() : 0;
        return present;
    }

    void expect(String expected) {
        if (!skip(expected)) {
            throw expected(Strings.quote(expected));
        }
    }

    void expectEnd() {
        if (hasMore()) {
            throw expected("the end");
        }
    }

    boolean skipSpace() {
        int start = position;
        while (hasMore() && Scanner.isSpace(text.charAt(position))) {
            position++;
        }
        return position > start;
    }

    void skipCapitals() {
        while (hasMore() && Character.isUpperCase(text.charAt(position))) {
            position++;
        }
    }

    /** How many come next. */
    int digitsAhead() {
        int end = position;
        while (end < text.length() && Scanner.isDigit(text.charAt(end))) {
            end++;
        }
        return end - position;
    }

    /** Takes as many digits as it may. */
    long number(int leastDigits, int mostDigits) {
        int start = position;
        long value = 0;
        while (hasMore() && position - start < mostDigits && Scanner.isDigit(text.charAt(position))) {
            value = value * 10 + text.charAt(position++) - '0';
        }
        if (position - start < leastDigits) {
            position = start;
            throw expected(leastDigits == 1 ? "a digit" : leastDigits + " digits");
        }
        return value;
    }

    int digits(int count) {
        return (int) number(count, count);
    }

    /** The digits after a point, in billionths. */
    long fraction() {
        int count = digitsAhead();
        long nanos = number(0, NANO_DIGITS);
        for (int i = count; i < NANO_DIGITS; i++) {
            nanos *= 10;
        }
        position += digitsAhead();
        return nanos;
    }

    /** 1 or -1, or 0 if there is none. */
    int sign() {
        return skip("+") ? 1 : skip("-") || skip("\u2212") ? -1 : 0;
    }

    /** Null if none comes next. */
    ZoneOffset offset() {
        boolean universal = skip("Z") || skip("UTC") || skip("GMT");
        int sign = sign();
        if (sign == 0) {
            return universal ? ZoneOffset.UTC : null;
        }
        int hours = digits(2);
        int minutes = nextPair();
        return ZoneOffset.ofHoursMinutesSeconds(sign * hours, sign * minutes, sign * nextPair());
    }

    private int nextPair() {
        return skip(":") || digitsAhead() > 0 ? digits(2) : 0;
    }

    /** A name as in {@code America/Port-au-Prince} or {@code CEST}. */
    String zoneName() {
        int start = position;
        while (hasMore()
                && (Character.isLetterOrDigit(text.charAt(position)) || "/_+-:".indexOf(text.charAt(position)) >= 0)) {
            position++;
        }
        if (position == start) {
            throw expected("a zone");
        }
        return text.substring(start, position);
    }

    DateTimeException expected(String what) {
        return new DateTimeException("expected " + what
                + (hasMore() ? " at character " + (text.codePointCount(0, position) + 1) : " at its end"));
    }
}
