package org.aleng.tests.embedding;

import java.util.ArrayList;
import java.util.List;
import org.graalvm.polyglot.PolyglotException;

final class Stacks {
    private Stacks() {}

    /** The frames of any guest language, innermost first, as {@code name:line}. */
    static List<String> ofScripts(PolyglotException e) {
        List<String> frames = new ArrayList<>();
        for (PolyglotException.StackFrame frame : e.getPolyglotStackTrace()) {
            if (frame.isGuestFrame() && frame.getSourceLocation() != null) {
                frames.add(frame.getRootName() + ":" + frame.getSourceLocation().getStartLine());
            }
        }
        return frames;
    }
}
