package org.aleng.shared.source;

/**
 * A fault found in source text before it runs.
 *
 * @param message one sentence
 * @param hint what to do about it, or null
 * @param incomplete whether more text could mend it, which tells a REPL to read another line
 */
public record Diagnostic(Span span, String message, String hint, boolean incomplete) {
    public Diagnostic(Span span, String message, String hint) {
        this(span, message, hint, false);
    }

    public Diagnostic(Span span, String message) {
        this(span, message, null, false);
    }
}
