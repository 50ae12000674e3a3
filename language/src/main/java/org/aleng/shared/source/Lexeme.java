package org.aleng.shared.source;

/** What a {@link TokenCursor} needs to know of a token, whatever its language. */
public interface Lexeme {
    Span span();

    /** The source text, but for a string its value. */
    String text();

    /** Whether a line break stands between this token and the one before it. */
    boolean startsLine();

    /** Whether the lexer has already reported this text. */
    boolean isInvalid();

    boolean isKeyword();

    /** How an error message refers to this token. */
    String describe();

    /** A token's text as a message shows it: in quotes, and cut short if it is long. */
    static String quoted(String text) {
        int longest = 40;
        boolean fits = text.codePointCount(0, text.length()) <= longest;
        return "'" + (fits ? text : text.substring(0, text.offsetByCodePoints(0, longest)) + "...") + "'";
    }
}
