package org.aleng.syntax;

import java.util.ArrayList;
import java.util.List;
import org.aleng.source.Diagnostic;
import org.aleng.source.Diagnostics;
import org.aleng.source.Scanner;
import org.aleng.source.Span;

/** Splits Aleng text into tokens. It never stops at a fault: it reports it, emits an invalid token and goes on. */
final class Lexer extends Scanner {
    private static final TokenKind[] KINDS = TokenKind.values();

    private final List<Token> tokens = new ArrayList<>();
    private final List<Span> comments = new ArrayList<>();
    private boolean startsLine = true;

    Lexer(String text, Diagnostics diagnostics) {
        super(text, diagnostics);
    }

    List<Span> comments() {
        return comments;
    }

    List<Token> scan() {
        for (int c = peek(); c != END; c = peek()) {
            if (isSpace(c)) {
                startsLine |= isLineBreak(advance());
            } else if (c == '#') {
                comment();
            } else {
                tokens.add(token(c));
                startsLine = false;
            }
        }
        tokens.add(new Token(TokenKind.END_OF_FILE, spanFrom(position), "", true));
        return tokens;
    }

    private void comment() {
        int start = position;
        if (!match("##")) {
            skipToLineEnd();
        } else {
            while (!match("##")) {
                if (peek() == END) {
                    String hint = "Close it with '##', or use a single '#' for one line.";
                    diagnostics.add(
                            new Diagnostic(new Span(start, start + 2), "This comment is never closed.", hint, true));
                    tokens.add(finish(TokenKind.INVALID, start));
                    return;
                }
                startsLine |= isLineBreak(advance());
            }
        }
        comments.add(spanFrom(start));
    }

    private Token token(int c) {
        int start = position;
        if (isNameStart(c)) {
            skipName();
            String word = text.substring(start, position);
            return new Token(Keywords.kindOf(word), spanFrom(start), word, startsLine);
        }
        if (isDigit(c)) {
            return number(start);
        }
        if (c == '"') {
            String value = scanString("ntru\"\\");
            return value == null
                    ? finish(TokenKind.INVALID, start)
                    : new Token(TokenKind.STRING, spanFrom(start), value, startsLine);
        }
        if (match("//")) {
            diagnostics.add(spanFrom(start), "'//' is not an operator.", "A comment starts with '#'.");
            skipToLineEnd();
            return finish(TokenKind.INVALID, start);
        }
        for (TokenKind kind : KINDS) {
            if (kind.spelling() != null && match(kind.spelling())) {
                return new Token(kind, spanFrom(start), kind.spelling(), startsLine);
            }
        }
        return stray(start);
    }

    private Token number(int start) {
        if ((text.startsWith("0x", start) || text.startsWith("0X", start)) && isHexDigit(peek(2))) {
            position += 2;
            while (isHexDigit(peek())) {
                position++;
            }
        } else {
            skipDecimal();
        }
        if (isNamePart(peek())) {
            skipName();
            diagnostics.add(
                    spanFrom(start),
                    "This is neither a number nor a name.",
                    "Numbers look like 12, 1.5, 1e-9 or 0xFF, and a name cannot start with a digit.");
            return finish(TokenKind.INVALID, start);
        }
        return finish(TokenKind.NUMBER, start);
    }

    private Token stray(int start) {
        String meant = match("&&") ? "And" : match("||") ? "Or" : match("!") ? "Not" : null;
        if (meant == null) {
            rejectCharacter();
        } else {
            String found = text.substring(start, position);
            diagnostics.add(spanFrom(start), "'" + found + "' is not an operator.", "Write '" + meant + "'.");
        }
        return finish(TokenKind.INVALID, start);
    }

    private Token finish(TokenKind kind, int start) {
        return new Token(kind, spanFrom(start), text.substring(start, position), startsLine);
    }

    static double numberValue(String literal) {
        boolean hex = literal.length() > 2 && (literal.charAt(1) == 'x' || literal.charAt(1) == 'X');
        return Double.parseDouble(hex ? literal + "p0" : literal);
    }
}
