package org.aleng.shared.errors;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.SourceSection;
import java.util.ArrayList;
import java.util.List;
import org.aleng.shared.source.Diagnostic;
import org.aleng.shared.source.Excerpt;
import org.aleng.shared.source.Span;

/** Writes the text that a user reads when an error ends a script. */
public final class ErrorReport {
    private ErrorReport() {}

    @TruffleBoundary
    public static String render(ScriptError error) {
        String kind = error.kind().label();
        SourceSection place = place(error);
        if (place == null) {
            return error.getMessage() + "\n";
        }
        Excerpt excerpt =
                new Excerpt(place.getSource().getName(), place.getSource().getCharacters());
        List<String> parts = new ArrayList<>();
        if (error.faults == null) {
            Span span = new Span(place.getCharIndex(), place.getCharEndIndex());
            parts.add(excerpt.render(kind, new Diagnostic(span, error.text(), error.advice())));
        } else {
            error.faults.forEach(fault -> parts.add(excerpt.render(kind, fault)));
        }
        StringBuilder out = new StringBuilder(String.join("\n", parts));
        List<String> trace = CallTrace.lines(error);
        // A single frame would only repeat the place above, unless the place is in a module that failed to parse.
        if (trace.size() > (error.faults == null ? 1 : 0)) {
            trace.forEach(line -> out.append("  ").append(line).append('\n'));
        }
        return out.toString();
    }

    /** Where the error arose, or null if no script was running. */
    @TruffleBoundary
    public static SourceSection place(ScriptError error) {
        if (error.faults != null) {
            Span span = error.faults.get(0).span();
            return error.faultySource.createSection(span.start(), span.length());
        } else if (error.remote != null && error.remote.place() != null) {
            return error.remote.place();
        }
        SourceSection own =
                error.getLocation() == null ? null : error.getLocation().getEncapsulatingSourceSection();
        if (own != null && !error.blamesCaller && error.origin() == error) {
            return own;
        }
        List<Node> frames = CallTrace.frames(error);
        return frames.isEmpty() ? own : frames.get(0).getEncapsulatingSourceSection();
    }
}
