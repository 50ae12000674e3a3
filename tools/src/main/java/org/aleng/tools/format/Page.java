package org.aleng.tools.format;

import java.util.ArrayList;
import java.util.List;

/** Collects the output line by line, and lines up the comments that end neighbouring lines. */
final class Page {
    private static final String INDENT = "    ";

    private static final class Line {
        final int depth;
        final StringBuilder code = new StringBuilder();
        String comment;

        Line(int depth) {
            this.depth = depth;
        }

        /** In code points. A string or comment may hold line breaks, and then only its last line counts. */
        int width() {
            return code.codePointCount(code.lastIndexOf("\n") + 1, code.length());
        }

        boolean alignsWith(Line other) {
            return depth == other.depth && isAlignable() && other.isAlignable();
        }

        private boolean isAlignable() {
            return comment != null && code.indexOf("\n") < 0;
        }
    }

    private final List<Line> lines = new ArrayList<>();

    boolean isEmpty() {
        return lines.isEmpty();
    }

    void startLine(int depth, boolean afterBlank) {
        if (afterBlank && !isEmpty()) {
            lines.add(new Line(0));
        }
        lines.add(new Line(depth));
    }

    void append(String text) {
        last().code.append(text);
    }

    void endWith(String comment) {
        last().comment = comment;
    }

    int depth() {
        return last().depth;
    }

    private Line last() {
        return lines.get(lines.size() - 1);
    }

    String text() {
        StringBuilder out = new StringBuilder();
        int start = 0;
        for (int end = 1; end <= lines.size(); end++) {
            if (end == lines.size() || !lines.get(end).alignsWith(lines.get(start))) {
                write(lines.subList(start, end), out);
                start = end;
            }
        }
        return out.toString();
    }

    private static void write(List<Line> run, StringBuilder out) {
        int widest = run.stream().mapToInt(Line::width).max().orElseThrow();
        for (Line line : run) {
            out.append(INDENT.repeat(line.depth)).append(line.code);
            if (line.comment != null) {
                out.append(" ".repeat(widest - line.width() + 1)).append(line.comment);
            }
            out.append('\n');
        }
    }
}
