package org.aleng.dialects.common;

import org.aleng.shared.source.Span;

/**
 * One word, literal or mark of the source.
 *
 * @param text the source text, but for a string its value
 * @param startsLine whether a line break stands between this token and the one before it
 */
public record Token(Kind kind, Span span, String text, boolean startsLine) {
    /** A {@code MARK} is an operator or punctuation. An {@code INVALID} token has been reported already. */
    public enum Kind {
        NAME,
        KEYWORD,
        MARK,
        NUMBER,
        STRING,
        INVALID,
        END
    }

    private static final int LONGEST_SHOWN = 40;

    /** Whether this is the keyword or mark of that spelling. */
    public boolean is(String spelling) {
        return (kind == Kind.KEYWORD || kind == Kind.MARK) && text.equals(spelling);
    }

    /** How an error message refers to this token. */
    public String describe() {
        if (kind == Kind.END || kind == Kind.STRING) {
            return kind == Kind.END ? "the end of the file" : "a string";
        }
        boolean fits = text.codePointCount(0, text.length()) <= LONGEST_SHOWN;
        return "'" + (fits ? text : text.substring(0, text.offsetByCodePoints(0, LONGEST_SHOWN)) + "...") + "'";
    }
}
