package org.aleng.shared.errors;

import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.SourceSection;
import java.util.List;

/**
 * An error as it travels from one context to another, with all that only its own context could work out.
 *
 * @param value what was thrown, in the form in which it travels
 * @param place null if no script's code was running
 * @param frames its calls, innermost first
 */
public record RemoteError(
        ErrorKind kind, String text, String advice, Object value, SourceSection place, List<Node> frames) {
    /** For an error that has been caught. */
    public static RemoteError of(ScriptError error, Object value) {
        return new RemoteError(
                error.kind(), error.text(), error.advice(), value, ErrorReport.place(error), CallTrace.frames(error));
    }

    /** The same error in the current context, where its trace goes on if it is thrown. */
    public ScriptError arrive(Object ownValue, LocatedNode at) {
        ScriptError error = new ScriptError(at.language(), kind, text, ownValue, at).hint(advice);
        error.remote = this;
        return error;
    }
}
