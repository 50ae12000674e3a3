package org.aleng.shared.errors;

import com.oracle.truffle.api.TruffleStackTrace;
import com.oracle.truffle.api.TruffleStackTraceElement;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.aleng.shared.source.Excerpt;

/** The calls that led to an error, innermost first, with repeats folded so that endless recursion takes a few lines. */
final class CallTrace {
    private static final int LONGEST_CYCLE = 12;
    private static final int MOST_LINES = 40;

    private CallTrace() {}

    /** The node at which each frame stood. For an error that has been caught, they end at the function that caught it. */
    static List<Node> frames(ScriptError error) {
        List<Node> frames = new ArrayList<>(error.remote == null ? List.of() : error.remote.frames());
        IdentityHashMap<Node, Boolean> visible = new IdentityHashMap<>();
        for (TruffleStackTraceElement element : TruffleStackTrace.getStackTrace(error.origin())) {
            Node node = element.getLocation();
            if (node != null && visible.computeIfAbsent(node, CallTrace::isVisible)) {
                frames.add(node);
            }
            if (error.catcher != null && isCaughtAround(node, error.catcher)) {
                break;
            }
        }
        return error.blamesCaller && frames.size() > 1 ? frames.subList(1, frames.size()) : frames;
    }

    private static boolean isVisible(Node node) {
        SourceSection section = node.getEncapsulatingSourceSection();
        return section != null && section.isAvailable() && !section.getSource().isInternal();
    }

    private static boolean isCaughtAround(Node node, Node catcher) {
        for (Node outer = node; outer != null; outer = outer.getParent()) {
            if (outer == catcher) {
                return true;
            }
        }
        return false;
    }

    static List<String> lines(ScriptError error) {
        List<Node> frames = frames(error);
        List<String> lines = new ArrayList<>();
        Map<Source, Excerpt> files = new HashMap<>();
        int next = 0;
        while (next < frames.size()) {
            if (lines.size() >= MOST_LINES && frames.size() - next > 4) {
                lines.add("... " + (frames.size() - next - 3) + " more calls");
                next = frames.size() - 3;
            }
            int length = cycleLength(frames, next);
            int repeats = repeats(frames, next, length);
            for (Node frame : frames.subList(next, next + length)) {
                lines.add(describe(frame, files));
            }
            if (repeats >= 2) {
                String calls = length == 1 ? "the call above" : "the " + length + " calls above";
                lines.add("... " + calls + " repeated " + repeats + " more times");
                next += repeats * length;
            }
            next += length;
        }
        return lines;
    }

    /** The length of the shortest run of frames that comes at least three times in a row, or else 1. */
    private static int cycleLength(List<Node> frames, int start) {
        for (int length = 1; length <= LONGEST_CYCLE; length++) {
            if (repeats(frames, start, length) >= 2) {
                return length;
            }
        }
        return 1;
    }

    private static int repeats(List<Node> frames, int start, int length) {
        int same = 0;
        while (start + length + same < frames.size() && frames.get(start + same) == frames.get(start + length + same)) {
            same++;
        }
        return same / length;
    }

    private static String describe(Node frame, Map<Source, Excerpt> files) {
        SourceSection section = frame.getEncapsulatingSourceSection();
        Source source = section.getSource();
        String place = source.hasCharacters()
                ? files.computeIfAbsent(source, file -> new Excerpt(file.getName(), file.getCharacters()))
                        .place(section.getCharIndex())
                : source.getName();
        return "at " + frame.getRootNode().getName() + " (" + place + ")";
    }
}
