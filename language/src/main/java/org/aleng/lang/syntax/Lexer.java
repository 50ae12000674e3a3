package org.aleng.lang.syntax;

import java.util.ArrayList;
import java.util.List;
import org.aleng.shared.source.Diagnostic;
import org.aleng.shared.source.Diagnostics;
import org.aleng.shared.source.Scanner;
import org.aleng.shared.source.Span;

/** Splits Aleng text into tokens. It never stops at a fault: it reports it, emits an invalid token and goes on. */
final class Lexer extends Scanner {
    private static final TokenKind[] KINDS = TokenKind.values();

    /** The operators of other languages, each with its hint. None can be a part of valid code. */
    private static final String[][] FOREIGN_OPERATORS = {
        {"&&", "Write 'And'."},
        {"||", "Write 'Or'."},
        {"===", "To compare two values, write '=='."},
        {"!==", "Write '!='."},
        {"<>", "Write '!='."},
        {":=", "To assign, write '='."},
        {"^=", "Write it out, as in 'x = x ^ 2'."},
        {"=>", "A function is written 'Fn(x) x * 2 End', and 'at least' is '>='."},
        {"->", "A function is written 'Fn(x) x * 2 End', with no result type."},
        {"?", "To choose between two values, use 'If' and 'Else'."},
    };

    private final List<Token> tokens = new ArrayList<>();
    private final List<Span> comments = new ArrayList<>();
    private boolean startsLine = true;

    /** Where the lexer stood before a string, so that it can go back there. */
    private record Mark(int position, int tokens, int comments, int faults, boolean startsLine) {}

    /** The first of a run of strings that each start on the line where the one before ended, or null. */
    private Mark runaway;

    private boolean wentBack;

    Lexer(String text, Diagnostics diagnostics) {
        super(text, diagnostics);
    }

    List<Span> comments() {
        return comments;
    }

    List<Token> scan() {
        for (int c = peek(); c != END; c = peek()) {
            if (isSpace(c)) {
                runaway = isLineBreak(c) ? null : runaway;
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
            return string(start);
        }
        if (match("//") || match("/*")) {
            return foreignComment(start);
        }
        for (String[] foreign : FOREIGN_OPERATORS) {
            if (match(foreign[0])) {
                diagnostics.add(spanFrom(start), "'" + foreign[0] + "' is not an operator.", foreign[1]);
                return finish(TokenKind.INVALID, start);
            }
        }
        for (TokenKind kind : KINDS) {
            if (kind.spelling() != null && match(kind.spelling())) {
                return new Token(kind, spanFrom(start), kind.spelling(), startsLine);
            }
        }
        return stray(start);
    }

    private Token string(int start) {
        Mark mark = new Mark(start, tokens.size(), comments.size(), diagnostics.count(), startsLine);
        String value = scanString("ntru\"\\");
        if (value == null) {
            return runaway == null || wentBack ? finish(TokenKind.INVALID, start) : blameRunaway();
        }
        for (int i = start; runaway == null && i < position; i++) {
            runaway = isLineBreak(text.charAt(i)) ? mark : null;
        }
        return new Token(TokenKind.STRING, spanFrom(start), value, startsLine);
    }

    /** One missing quote turns every later string inside out, so the last string of the file is rarely to blame. */
    private Token blameRunaway() {
        wentBack = true;
        tokens.subList(runaway.tokens, tokens.size()).clear();
        comments.subList(runaway.comments, comments.size()).clear();
        diagnostics.keepFirst(runaway.faults);
        startsLine = runaway.startsLine;
        rejectUnclosedString(runaway.position);
        return finish(TokenKind.INVALID, runaway.position);
    }

    private Token foreignComment(int start) {
        String opener = text.substring(start, position);
        diagnostics.add(spanFrom(start), "'" + opener + "' is not an operator.", "A comment starts with '#'.");
        if (opener.equals("//")) {
            skipToLineEnd();
        } else {
            while (peek() != END && !match("*/")) {
                advance();
            }
        }
        return finish(TokenKind.INVALID, start);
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
        if (match("!")) {
            diagnostics.add(spanFrom(start), "'!' is not an operator.", "Write 'Not'.");
        } else {
            rejectCharacter();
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
