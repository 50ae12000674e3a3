package org.aleng.tools.check;

import java.util.List;
import org.aleng.shared.source.Span;

/** A change that an editor can make at a click. */
public record Fix(String title, List<Edit> edits) {
    /** Replaces a stretch of the text, which may be empty. */
    public record Edit(Span span, String text) {}

    static Fix replace(String title, Span span, String text) {
        return new Fix(title, List.of(new Edit(span, text)));
    }

    static Fix insert(String title, int offset, String text) {
        return replace(title, new Span(offset, offset), text);
    }
}
