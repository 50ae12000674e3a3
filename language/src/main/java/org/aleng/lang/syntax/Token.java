package org.aleng.lang.syntax;

import org.aleng.shared.source.Span;

/**
 * One word, literal or mark of the source.
 *
 * @param text the source text, but for a string its value
 * @param startsLine whether a line break stands between this token and the one before it
 */
public record Token(TokenKind kind, Span span, String text, boolean startsLine) {
    /** How an error message refers to this token. */
    String describe() {
        return switch (kind) {
            case END_OF_FILE -> "the end of the file";
            case STRING -> "a string";
            default -> "'" + (text.length() > 40 ? text.substring(0, 40) + "..." : text) + "'";
        };
    }
}
