package org.aleng.dialects.common;

import org.aleng.shared.source.Lexeme;
import org.aleng.shared.source.Span;

/**
 * One word, literal or mark of the source.
 *
 * @param text the source text, but for a string its value
 * @param startsLine whether a line break stands between this token and the one before it
 */
public record Token(Kind kind, Span span, String text, boolean startsLine) implements Lexeme {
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

    /** Whether this is the keyword or mark of that spelling. */
    public boolean is(String spelling) {
        return (kind == Kind.KEYWORD || kind == Kind.MARK) && text.equals(spelling);
    }

    @Override
    public boolean isInvalid() {
        return kind == Kind.INVALID;
    }

    @Override
    public boolean isKeyword() {
        return kind == Kind.KEYWORD;
    }

    @Override
    public String describe() {
        return switch (kind) {
            case END -> "the end of the file";
            case STRING -> "a string";
            default -> Lexeme.quoted(text);
        };
    }
}
