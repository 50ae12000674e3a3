package org.aleng.shared.source;

/** A stretch of source text, in UTF-16 offsets, with {@code end} excluded. */
public record Span(int start, int end) {
    public int length() {
        return end - start;
    }

    /** From the start of this span to the end of {@code last}. */
    public Span to(Span last) {
        return new Span(start, Math.max(end, last.end));
    }

    /** Whether a cursor at {@code offset} is inside the span or touches either end. */
    public boolean touches(int offset) {
        return start <= offset && offset <= end;
    }
}
