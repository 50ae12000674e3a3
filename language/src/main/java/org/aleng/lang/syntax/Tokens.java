package org.aleng.lang.syntax;

import java.util.List;
import org.aleng.shared.source.Diagnostics;
import org.aleng.shared.source.Span;
import org.aleng.shared.source.TokenCursor;

/** A cursor whose tokens match by their kind, and which knows how to skip the rest of an Aleng statement. */
final class Tokens extends TokenCursor<Token> {
    private boolean failedInBrackets;

    /** How many brackets are open around the cursor, counted from the innermost block. */
    int openBrackets;

    Tokens(String text, List<Token> tokens, Diagnostics diagnostics) {
        super(text, tokens, diagnostics);
    }

    /** The kind of the current token, which while skipping is none that any rule accepts. */
    TokenKind kind() {
        return isSkipping() ? TokenKind.INVALID : current().kind();
    }

    boolean at(TokenKind kind) {
        return kind() == kind;
    }

    /** Whether the current token may carry on an expression, given that it could also start a statement. */
    boolean continuesExpression() {
        return openBrackets > 0 || !current().startsLine();
    }

    boolean match(TokenKind kind) {
        boolean found = at(kind);
        if (found) {
            advance();
        }
        return found;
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
        expectedName(what);
        return new Expression.Name(gap(), "");
    }

    @Override
    public void expected(String what, String hint) {
        super.expected(
                what,
                hint == null && current().kind() == TokenKind.NAME
                        ? Keywords.hint(current().text())
                        : hint);
    }

    @Override
    public void fail(Span where, String message, String hint) {
        if (!isSkipping()) {
            failedInBrackets = openBrackets > 0;
            String habit = Habits.forFault(this);
            super.fail(where, message, habit != null ? habit : hint);
        }
    }

    /** Only a comment or a string that is never closed can have swallowed the rest of the file. */
    @Override
    protected boolean explainsEnd(Token last) {
        return last.isInvalid()
                && (last.text().startsWith("##") || "\"'@$".indexOf(last.text().charAt(0)) >= 0);
    }

    /** After a fault, skips what is left of the statement that began at {@code start}. */
    void recover(Token start) {
        if (!isSkipping()) {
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
        resume();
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
        boolean separates = token.kind() == TokenKind.SEMICOLON && !failedInBrackets && start.kind() != TokenKind.FOR;
        if (token.kind().closesBlock() || separates) {
            return true;
        }
        if (!token.startsLine()) {
            return false;
        }
        // The rest of a bracketed list that spans lines is indented, or starts with the closing bracket.
        return !failedInBrackets || (!token.kind().closesBracket() && indent(token) <= indent(start));
    }
}
