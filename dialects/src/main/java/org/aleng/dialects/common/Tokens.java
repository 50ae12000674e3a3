package org.aleng.dialects.common;

import java.util.List;
import java.util.function.Supplier;
import org.aleng.shared.source.Diagnostic;
import org.aleng.shared.source.Diagnostics;
import org.aleng.shared.source.LineMap;
import org.aleng.shared.source.Nesting;
import org.aleng.shared.source.Scanner;
import org.aleng.shared.source.Span;

/**
 * A parser's place in the tokens, and its way of getting past a fault.
 *
 * <p>A fault throws nothing. It puts the cursor in panic, in which no token matches and no further fault is reported,
 * so every parsing method returns promptly. The enclosing block then skips to where a statement can start, and calls
 * {@link #calmDown}.
 */
public final class Tokens {
    private final String text;
    private final List<Token> tokens;
    private final Diagnostics diagnostics;
    private int index;
    private int statementStart;
    private boolean panicking;
    private boolean reportedEnd;
    private LineMap lines;

    public Tokens(String text, List<Token> tokens, Diagnostics diagnostics) {
        this.text = text;
        this.tokens = tokens;
        this.diagnostics = diagnostics;
    }

    /** Runs a parser, and gives null if it found the text to nest too deeply. */
    public <T> T parse(Supplier<T> parser) {
        try {
            return parser.get();
        } catch (Nesting.TooDeep e) {
            diagnostics.add(e.diagnostic());
        } catch (StackOverflowError e) {
            diagnostics.add(Nesting.stackExhausted(current().span()));
        }
        return null;
    }

    public Token current() {
        return peek(0);
    }

    public Token previous() {
        return peek(-1);
    }

    public Token peek(int ahead) {
        return tokens.get(Math.max(0, Math.min(index + ahead, tokens.size() - 1)));
    }

    public Token advance() {
        Token token = current();
        index += atEnd() ? 0 : 1;
        return token;
    }

    /** True in panic too. */
    public boolean atEnd() {
        return index == tokens.size() - 1;
    }

    public boolean at(Token.Kind kind) {
        return !panicking && current().kind() == kind;
    }

    public boolean at(String spelling) {
        return !panicking && current().is(spelling);
    }

    public boolean match(String spelling) {
        boolean found = at(spelling);
        index += found ? 1 : 0;
        return found;
    }

    /** Notes that a statement starts at the current token, and gives that. */
    public Token startStatement() {
        statementStart = index;
        return current();
    }

    /** From a span to the end of the last token read. */
    public Span spanFrom(Span start) {
        return start.to(previous().span());
    }

    /** The empty span just after the last token read. */
    public Span gap() {
        int end = index == 0 ? 0 : previous().span().end();
        return new Span(end, end);
    }

    /** The purpose ends the phrase "Expected ')' ...". */
    public void expect(String spelling, String purpose) {
        if (!match(spelling)) {
            expected("'" + spelling + "' " + purpose, null);
        }
    }

    /** After a fault, the name is empty. */
    public Token expectName(String what) {
        if (at(Token.Kind.NAME)) {
            return advance();
        }
        boolean reserved = current().kind() == Token.Kind.KEYWORD && !current().startsLine();
        expected(what, reserved ? current().describe() + " is a keyword, so it cannot be a name." : null);
        return new Token(Token.Kind.INVALID, gap(), "", false);
    }

    /** Reports that the current token is not the one needed, and panics. The hint may be null. */
    public void expected(String what, String hint) {
        // What is missing belongs at the end of the unfinished line, not at the start of the next.
        Span where = current().startsLine() && index != statementStart
                ? gap()
                : current().span();
        fail(where, "Expected " + what + ", but found " + current().describe() + ".", hint);
    }

    /** Reports a fault at or near the current token, unless an earlier report explains it, and panics. */
    public void fail(Span where, String message, String hint) {
        boolean explained = current().kind() == Token.Kind.INVALID
                || (atEnd() && (reportedEnd || previous().kind() == Token.Kind.INVALID));
        if (!panicking && !explained) {
            diagnostics.add(new Diagnostic(where, message, hint, atEnd()));
        }
        reportedEnd |= atEnd();
        panicking = true;
    }

    /** Reports a fault after which the parser still knows where it is. */
    public void report(Span where, String message, String hint) {
        if (!panicking) {
            diagnostics.add(where, message, hint);
        }
    }

    public boolean isPanicking() {
        return panicking;
    }

    public void calmDown() {
        panicking = false;
    }

    public int line(Token token) {
        return lines().line(token.span().start());
    }

    /** How many white-space characters start the line that a token stands on. */
    public int indent(Token token) {
        int start = lines().lineStart(line(token));
        int width = 0;
        while (start + width < token.span().start() && Scanner.isSpace(text.charAt(start + width))) {
            width++;
        }
        return width;
    }

    private LineMap lines() {
        lines = lines == null ? new LineMap(text) : lines;
        return lines;
    }
}
