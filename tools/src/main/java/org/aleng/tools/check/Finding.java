package org.aleng.tools.check;

import java.util.List;
import org.aleng.shared.source.Diagnostic;

/**
 * Something that the checker has to say.
 *
 * @param kind the kind of error that running the code would raise, or {@link #WARNING}
 * @param dead whether the text that it points at has no effect, so that an editor may fade it
 * @param fixes the ways to mend it that need no thought, the likeliest first
 */
public record Finding(String kind, Diagnostic diagnostic, boolean dead, List<Fix> fixes) {
    public static final String WARNING = "Warning";

    public boolean isError() {
        return !kind.equals(WARNING);
    }
}
