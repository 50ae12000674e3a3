package org.aleng.lang.syntax;

import java.util.List;
import org.aleng.shared.source.Diagnostic;
import org.aleng.shared.source.Diagnostics;
import org.aleng.shared.source.LineMap;
import org.aleng.shared.source.Scanner;
import org.aleng.shared.source.Span;

/**
 * The parser's place in the tokens, and its way of getting past a fault.
 *
 * <p>A fault throws nothing. It puts the cursor in panic, in which no token matches and no further fault is reported,
 * so every parsing method returns promptly with what it has. The enclosing block then calls {@link #recover}. That is
 * why half-typed code still gives a tree that an editor can use.
 */
final class TokenCursor {
    private final String text;
    private final List<Token> tokens;
    private final Diagnostics diagnostics;
    private int index;
    private boolean panicking;
    private boolean panickedInBrackets;
    private boolean reportedEnd;
    private LineMap lines;

    /** How many brackets are open around the cursor, counted from the innermost block. */
    int openBrackets;

    /** The first token of the statement being parsed. */
    Token statementStart;

    TokenCursor(String text, List<Token> tokens, Diagnostics diagnostics) {
        this.text = text;
        this.tokens = tokens;
        this.diagnostics = diagnostics;
    }

    Token current() {
        return tokens.get(index);
    }

    Token following() {
        return peek(1);
    }

    /** How many tokens lie behind the cursor. */
    int position() {
        return index;
    }

    Token peek(int ahead) {
        return tokens.get(Math.min(index + ahead, tokens.size() - 1));
    }

    Token previous() {
        return tokens.get(Math.max(index - 1, 0));
    }

    /** The kind of the current token, which in panic is none that any rule accepts. */
    TokenKind kind() {
        return panicking ? TokenKind.INVALID : current().kind();
    }

    boolean at(TokenKind kind) {
        return kind() == kind;
    }

    /** Whether the current token may carry on an expression, given that it could also start a statement. */
    boolean continuesExpression() {
        return openBrackets > 0 || !current().startsLine();
    }

    Token advance() {
        Token token = current();
        index = Math.min(index + 1, tokens.size() - 1);
        return token;
    }

    boolean match(TokenKind kind) {
        boolean found = at(kind);
        if (found) {
            advance();
        }
        return found;
    }

    Span spanFrom(Span start) {
        return start.to(previous().span());
    }

    /** The empty span just after the last token read. */
    Span gap() {
        int end = index == 0 ? 0 : previous().span().end();
        return new Span(end, end);
    }

    void expect(TokenKind kind, String purpose) {
        if (!match(kind)) {
            expected("'" + kind.spelling() + "' " + purpose, null);
        }
    }

    Expression.Name expectName(String what) {
        Token token = current();
        if (match(TokenKind.NAME)) {
            return new Expression.Name(token.span(), token.text());
        }
        boolean reserved = token.kind().isKeyword() && !token.startsLine();
        expected(what, reserved ? token.describe() + " is a keyword, so it cannot be a name." : null);
        return new Expression.Name(gap(), "");
    }

    /** Reports that the current token is not the one needed, and panics. */
    void expected(String what, String hint) {
        Token found = current();
        if (hint == null && found.kind() == TokenKind.NAME) {
            hint = Keywords.hint(found.text());
        }
        // What is missing belongs at the end of the unfinished line, not at the start of the next.
        Span where = found.startsLine() && !found.equals(statementStart) ? gap() : found.span();
        fail(where, "Expected " + what + ", but found " + found.describe() + ".", hint);
    }

    /** Reports a fault at or near the current token, and panics. */
    void fail(Span where, String message, String hint) {
        if (panicking) {
            return;
        }
        boolean atEnd = current().kind() == TokenKind.END_OF_FILE;
        if (current().kind() != TokenKind.INVALID && !(atEnd && endIsExplained())) {
            diagnostics.add(new Diagnostic(where, message, hint, atEnd));
        }
        reportedEnd |= atEnd;
        panicking = true;
        panickedInBrackets = openBrackets > 0;
    }

    /** One report is enough for an early end, however many things it leaves open. */
    private boolean endIsExplained() {
        return reportedEnd
                || (previous().kind() == TokenKind.INVALID
                        && (previous().text().startsWith("##")
                                || previous().text().startsWith("\"")));
    }

    /** Reports a fault after which the parser still knows where it is. */
    void report(Span where, String message, String hint) {
        if (!panicking) {
            diagnostics.add(where, message, hint);
        }
    }

    /** After a fault, skips what is left of the statement that began at {@code start}. */
    void recover(Token start) {
        if (!panicking) {
            return;
        }
        int openBlocks = 0;
        while (current().kind() != TokenKind.END_OF_FILE) {
            Token token = current();
            if (openBlocks == 0 && !token.equals(start) && endsSkipping(token, start)) {
                break;
            }
            switch (token.kind()) {
                case IF -> openBlocks += previous().kind() == TokenKind.ELSE && !token.startsLine() ? 0 : 1;
                case FN, FOR, WHILE, TRY, CLASS -> openBlocks += opensBlock(token, openBlocks) ? 1 : 0;
                case END -> openBlocks = Math.max(0, openBlocks - 1);
                default -> {}
            }
            advance();
        }
        panicking = false;
    }

    /** In {@code x = Class + 1} the keyword was meant as a name, and no End will follow. */
    private boolean opensBlock(Token keyword, int openBlocks) {
        TokenKind next = following().kind();
        return openBlocks > 0
                || keyword.kind() == TokenKind.TRY
                || (!following().startsLine()
                        && !next.closesBracket()
                        && next != TokenKind.COMMA
                        && Operator.of(next) == null);
    }

    private boolean endsSkipping(Token token, Token start) {
        // A semicolon in brackets or in a C-style For header separates no statements.
        boolean separates = token.kind() == TokenKind.SEMICOLON && !panickedInBrackets && start.kind() != TokenKind.FOR;
        if (token.kind().closesBlock() || separates) {
            return true;
        }
        if (!token.startsLine()) {
            return false;
        }
        // The rest of a bracketed list that spans lines is indented, or starts with the closing bracket.
        return !panickedInBrackets || (!token.kind().closesBracket() && indent(token) <= indent(start));
    }

    int line(Token token) {
        return lines().line(token.span().start());
    }

    /** The indentation of the line that a token stands on. */
    int indent(Token token) {
        int start = lines().lineStart(line(token));
        int end = start;
        while (end < token.span().start() && Scanner.isSpace(text.charAt(end))) {
            end++;
        }
        return end - start;
    }

    private LineMap lines() {
        if (lines == null) {
            lines = new LineMap(text);
        }
        return lines;
    }
}
