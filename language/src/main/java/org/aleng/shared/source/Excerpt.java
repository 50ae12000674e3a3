package org.aleng.shared.source;

/**
 * Lays out the part of an error report that every language and tool shares:
 *
 * <pre>
 * NameError: 'totl' is not defined.
 *   --&gt; report.aleng:7:7
 *    |
 *  7 | Print(totl)
 *    |       ^^^^
 *    = hint: Did you mean 'total'?
 * </pre>
 */
public final class Excerpt {
    /** How much of a very long line is shown on each side of the fault. */
    private static final int REACH = 80;

    private final String fileName;
    private final CharSequence text;
    private final LineMap lines;

    public Excerpt(String fileName, CharSequence text) {
        this.fileName = fileName;
        this.text = text;
        this.lines = new LineMap(text);
    }

    /** The place of an offset, as {@code file:line:column}. */
    public String place(int offset) {
        return fileName + ":" + lines.line(offset) + ":" + lines.column(offset);
    }

    public String render(String kind, Diagnostic diagnostic) {
        Span span = diagnostic.span();
        int line = lines.line(span.start());
        int lineStart = lines.lineStart(line);
        int lineEnd = lines.lineEnd(line);
        int start = Math.max(lineStart, Math.min(span.start(), lineEnd));
        int end = Math.max(start, Math.min(Math.min(span.end(), lineEnd), start + 2 * REACH));
        String before = (start - REACH > lineStart ? "..." : "") + shown(Math.max(lineStart, start - REACH), start);
        String marked = shown(start, end);
        String after = shown(end, Math.min(lineEnd, end + REACH)) + (end + REACH < lineEnd ? "..." : "");

        String margin = " ".repeat(Integer.toString(line).length() + 1);
        StringBuilder out = new StringBuilder();
        out.append(kind).append(": ").append(diagnostic.message()).append('\n');
        out.append(margin).append("--> ").append(place(span.start())).append('\n');
        out.append(margin).append(" |\n");
        out.append(' ').append(line).append(" | ").append(before).append(marked).append(after);
        out.append('\n').append(margin).append(" | ").append(" ".repeat(width(before)));
        out.append("^".repeat(Math.max(1, width(marked)))).append('\n');
        if (diagnostic.hint() != null) {
            out.append(margin).append(" = hint: ").append(diagnostic.hint()).append('\n');
        }
        return out.toString();
    }

    /** Source text with nothing in it that a terminal would take as a command. */
    private String shown(int start, int end) {
        StringBuilder out = new StringBuilder();
        for (int i = start; i < end; i++) {
            char c = text.charAt(i);
            if (c == '\t') {
                out.append("    ");
            } else {
                out.append(Character.isISOControl(c) ? '\uFFFD' : c);
            }
        }
        return out.toString();
    }

    /** Terminal cells, so that carets stay under their text after accents, CJK and emoji. */
    private static int width(String shown) {
        return shown.codePoints().map(Excerpt::width).sum();
    }

    private static int width(int c) {
        int type = Character.getType(c);
        if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
            return 0;
        }
        boolean wide = (c >= 0x2E80 && c <= 0xD7A3)
                || (c >= 0xF900 && c <= 0xFAFF)
                || (c >= 0xFF01 && c <= 0xFF60)
                || (c >= 0x1F300 && c <= 0x3FFFD);
        return wide ? 2 : 1;
    }
}
