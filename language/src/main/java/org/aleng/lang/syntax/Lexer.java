package org.aleng.lang.syntax;

import java.util.List;
import java.util.Set;
import org.aleng.shared.source.Diagnostic;
import org.aleng.shared.source.Diagnostics;
import org.aleng.shared.source.Span;

/** Splits Aleng text into tokens. It never stops at a fault: it reports it, emits an invalid token and goes on. */
final class Lexer extends StringLexer {
    private static final TokenKind[] KINDS = TokenKind.values();

    /** The operators of other languages, each with its hint. None can be a part of valid code. */
    private static final String[][] FOREIGN_OPERATORS = {
        {"&&", "Write 'And'."},
        {"||", "Write 'Or'."},
        {"===", "To compare two values, write '=='."},
        {"!==", "Write '!='."},
        {"<>", "Write '!='."},
        {"~=", "For 'not equal', write '!='. For an exclusive or, write it out, as in 'x = x ~ y'."},
        {":=", "To assign, write '='."},
        {"^=", "Write it out, as in 'x = x ^ 2'."},
        {"??=", "Write it out, as in 'x = x ?? 0'."},
        {"?.", "Test for null first, as in 'x == Null ? Null : x.name'."},
        {">>>", "Mask the number first, as in '(x & 0xFFFFFFFF) >> 1'."},
        {"=>", "A function is written 'Fn(x) x * 2 End', and 'at least' is '>='."},
        {"->", "A function is written 'Fn(x) x * 2 End', with no result type."},
    };

    private final Set<Integer> slashComments;

    /** The {@code slashComments} are the offsets of those {@code //} that are known to be meant as comments. */
    Lexer(String text, Diagnostics diagnostics, Set<Integer> slashComments) {
        super(text, diagnostics);
        this.slashComments = slashComments;
    }

    List<Token> scan() {
        while (peek() != END) {
            step();
        }
        tokens.add(new Token(TokenKind.END_OF_FILE, spanFrom(position), "", true));
        return tokens;
    }

    @Override
    void step() {
        int c = peek();
        int start = position;
        if (isSpace(c)) {
            if (isLineBreak(advance())) {
                noteLineBreak();
            }
        } else if (c == '#') {
            comment();
        } else if (isNameStart(c)) {
            skipName();
            String word = text.substring(start, position);
            add(Keywords.kindOf(word), start, word);
        } else if (isDigit(c)) {
            add(number(), start);
        } else if (atString()) {
            string();
        } else {
            add(mark(), start);
        }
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
                    add(TokenKind.INVALID, start);
                    return;
                }
                startsLine |= isLineBreak(advance());
            }
        }
        comments.add(spanFrom(start));
    }

    private TokenKind mark() {
        int start = position;
        if (peek() == '/' && (peek(1) == '*' || slashComments.contains(start))) {
            return foreignComment();
        }
        for (String[] foreign : FOREIGN_OPERATORS) {
            if (match(foreign[0])) {
                return reject(start, "'" + foreign[0] + "' is not an operator.", foreign[1]);
            }
        }
        for (TokenKind kind : KINDS) {
            if (kind.spelling() != null && match(kind.spelling())) {
                return kind;
            }
        }
        if (match("!")) {
            return reject(start, "'!' is not an operator.", "Write 'Not'.");
        } else if (match("`")) {
            reject(start, "Unexpected character '`'.", Habits.BACKTICKS);
            while (peek() != END && !isLineBreak(peek()) && advance() != '`') {
                // The words between the backticks would only give more errors.
            }
        } else {
            rejectCharacter();
        }
        return TokenKind.INVALID;
    }

    private TokenKind foreignComment() {
        int start = position;
        if (match("//")) {
            reject(start, "'//' is not an operator here.", Habits.COMMENT);
            skipToLineEnd();
        } else {
            position += 2;
            reject(start, "'/*' is not an operator.", Habits.COMMENT);
            while (peek() != END && !match("*/")) {
                advance();
            }
        }
        return TokenKind.INVALID;
    }

    private TokenKind number() {
        int start = position;
        position = Numeral.end(text, start);
        if (!isNamePart(peek())) {
            return TokenKind.NUMBER;
        }
        skipName();
        return reject(
                start,
                "This is neither a number nor a name.",
                "Numbers look like 12, 1.5, 1e-9 or 0xFF, and a name cannot start with a digit."
                        + (text.charAt(position - 1) == 'n'
                                ? " Only whole digits take the 'n' of an exact number."
                                : ""));
    }

    private TokenKind reject(int start, String message, String hint) {
        diagnostics.add(spanFrom(start), message, hint);
        return TokenKind.INVALID;
    }
}
