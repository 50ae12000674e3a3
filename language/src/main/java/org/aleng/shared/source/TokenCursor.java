package org.aleng.shared.source;

import java.util.List;

/**
 * A parser's place in the tokens, and its way of getting past a fault. Each language adds how its tokens match.
 *
 * <p>A fault throws nothing. It sets the cursor skipping: no token matches and no further fault is reported, so every
 * parsing method returns promptly with what it has. The enclosing block then moves to where a statement can start, and
 * calls {@link #resume}. That is why half-typed code still gives a tree that an editor can use.
 */
public abstract class TokenCursor<T extends Lexeme> {
    private final String text;
    private final List<T> tokens;
    private final Diagnostics diagnostics;
    private int index;
    private int statementStart;
    private boolean skipping;
    private boolean reportedEnd;
    private LineMap lines;

    /** The last of the tokens stands for the end of the text. */
    protected TokenCursor(String text, List<T> tokens, Diagnostics diagnostics) {
        this.text = text;
        this.tokens = tokens;
        this.diagnostics = diagnostics;
    }

    public final T current() {
        return tokens.get(index);
    }

    public final T previous() {
        return peek(-1);
    }

    public final T following() {
        return peek(1);
    }

    public final T peek(int ahead) {
        return tokens.get(Math.max(0, Math.min(index + ahead, tokens.size() - 1)));
    }

    /** How many tokens lie behind the cursor. */
    public final int position() {
        return index;
    }

    public final T advance() {
        T token = current();
        index += atEnd() ? 0 : 1;
        return token;
    }

    /** True while skipping too. */
    public final boolean atEnd() {
        return index == tokens.size() - 1;
    }

    /** Notes that a statement starts at the current token, and gives that. */
    public final T startStatement() {
        statementStart = index;
        return current();
    }

    /** Whether a token is the first of the statement being parsed. */
    public final boolean startsStatement(T token) {
        return token.span().start() == tokens.get(statementStart).span().start();
    }

    /** From a span to the end of the last token read. */
    public final Span spanFrom(Span start) {
        return start.to(previous().span());
    }

    /** The empty span just after the last token read. */
    public final Span gap() {
        int end = index == 0 ? 0 : previous().span().end();
        return new Span(end, end);
    }

    /** Reports that the current token is not the one needed, and starts skipping. The hint may be null. */
    public void expected(String what, String hint) {
        // What is missing belongs at the end of the unfinished line, not at the start of the next.
        Span where = current().startsLine() && index != statementStart
                ? gap()
                : current().span();
        fail(where, "Expected " + what + ", but found " + current().describe() + ".", hint);
    }

    /** As {@link #expected}, where a name is needed. */
    protected final void expectedName(String what) {
        boolean reserved = current().isKeyword() && !current().startsLine();
        expected(what, reserved ? current().describe() + " is a keyword, so it cannot be a name." : null);
    }

    /** Reports a fault at or near the current token, unless an earlier report explains it, and starts skipping. */
    public void fail(Span where, String message, String hint) {
        boolean explained = current().isInvalid() || (atEnd() && (reportedEnd || explainsEnd(previous())));
        if (!skipping && !explained) {
            diagnostics.add(new Diagnostic(where, message, hint, atEnd()));
        }
        reportedEnd |= atEnd();
        skipping = true;
    }

    /** Whether the report of the text's last token is enough for all that the end leaves open. */
    protected boolean explainsEnd(T last) {
        return last.isInvalid();
    }

    /** Reports a fault after which the parser still knows where it is. */
    public final void report(Span where, String message, String hint) {
        if (!skipping) {
            diagnostics.add(where, message, hint);
        }
    }

    public final boolean isSkipping() {
        return skipping;
    }

    /** Lets tokens match and faults be reported again. */
    public final void resume() {
        skipping = false;
    }

    public final int line(T token) {
        return lines().line(token.span().start());
    }

    /** How many white-space characters start the line that a token stands on. */
    public final int indent(T token) {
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
