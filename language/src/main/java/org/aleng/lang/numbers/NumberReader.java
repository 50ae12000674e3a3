package org.aleng.lang.numbers;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.math.BigInteger;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.source.Scanner;
import org.aleng.shared.text.Characters;
import org.aleng.shared.values.NumberText;
import org.aleng.shared.values.Numbers;
import org.aleng.shared.values.Strings;

/** Reads Aleng's numbers from text. A whole one keeps all of its digits. */
public final class NumberReader {
    /** A long holds this many, and a double three fewer. */
    private static final int MOST_DIGITS = 18;

    private static final double[] POWERS = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18
    };

    private NumberReader() {}

    /** Null if the characters are no number, as {@link NumberText} spells them. */
    public static Object read(Characters text, int from, int to, LocatedNode at) {
        boolean negative = from < to && text.at(from) == '-';
        long digits = 0;
        int count = 0;
        int point = -1;
        for (int i = negative ? from + 1 : from; i < to; i++) {
            int c = text.at(i);
            if (c >= '0' && c <= '9' && count < MOST_DIGITS) {
                digits = digits * 10 + (c - '0');
                count++;
            } else if (c == '.' && point < 0) {
                point = count;
            } else {
                return read(Strings.toJava(text.slice(from, to)), at);
            }
        }
        if (count == 0) {
            return null;
        } else if (point < 0) {
            return Exact.unlessSafe(negative ? -digits : digits);
        } else if (!Numbers.isSafe(digits)) {
            return read(Strings.toJava(text.slice(from, to)), at);
        }
        // Both are exact as doubles, so their quotient is rounded only once.
        return Numbers.narrow((double) (negative ? -digits : digits) / POWERS[count - point]);
    }

    private static Object read(String text, LocatedNode at) {
        BigInteger whole = whole(text, at);
        return whole != null ? Exact.unlessSafe(whole) : NumberText.parse(text);
    }

    /** The value of decimal or hexadecimal digits with an optional sign, or null for other text. */
    @TruffleBoundary
    public static BigInteger whole(String text, LocatedNode at) {
        int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        boolean hex = text.regionMatches(true, start, "0x", 0, 2);
        int first = hex ? start + 2 : start;
        for (int i = first; i < text.length(); i++) {
            if (!(hex ? Scanner.isHexDigit(text.charAt(i)) : Scanner.isDigit(text.charAt(i)))) {
                return null;
            }
        }
        return first == text.length()
                ? null
                : Exact.read(text.substring(0, start) + text.substring(first), hex ? 16 : 10, at);
    }
}
