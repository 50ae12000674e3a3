package org.aleng.lang.syntax;

import org.aleng.shared.source.Lexeme;
import org.aleng.shared.source.Span;

/** One word, literal or mark of the source. */
public record Token(TokenKind kind, Span span, String text, boolean startsLine) implements Lexeme {
    @Override
    public boolean isInvalid() {
        return kind == TokenKind.INVALID;
    }

    @Override
    public boolean isKeyword() {
        return kind.isKeyword();
    }

    @Override
    public String describe() {
        return switch (kind) {
            case END_OF_FILE -> "the end of the file";
            case STRING, TEXT_START -> "a string";
            case TEXT_MIDDLE, TEXT_END -> "'}'";
            case FIELD -> "':'";
            default -> Lexeme.quoted(text);
        };
    }
}
