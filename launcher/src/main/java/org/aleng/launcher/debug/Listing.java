package org.aleng.launcher.debug;

import java.net.URI;
import java.util.List;
import java.util.StringJoiner;

/** Shows a file some lines at a time. Each call without a line goes on from where the last one ended. */
final class Listing {
    private static final int LINES = 10;

    private final URI file;
    private final List<String> lines;

    /** Where the program stands, or 0. */
    private final int current;

    private int next;

    Listing(URI file, CharSequence text, int current) {
        this.file = file;
        this.lines = text.toString().lines().toList();
        this.current = current;
        this.next = startFor(current);
    }

    private static int startFor(int line) {
        return Math.max(1, line - LINES / 2 + 1);
    }

    String around(int line, Breakpoints breakpoints) {
        if (line < 1 || line > lines.size()) {
            throw new Refusal("There is no line " + line + ". The file has " + lines.size() + ".");
        }
        next = startFor(line);
        return more(breakpoints);
    }

    String more(Breakpoints breakpoints) {
        StringJoiner shown = new StringJoiner("\n").setEmptyValue("The file ends at line " + lines.size() + ".");
        for (int end = Math.min(next + LINES, lines.size() + 1); next < end; next++) {
            String marks = (breakpoints.isAt(file, next) ? "*" : " ") + (next == current ? ">" : " ");
            shown.add(String.format("%s%4s | %s", marks, next, lines.get(next - 1))
                    .stripTrailing());
        }
        return shown.toString();
    }
}
