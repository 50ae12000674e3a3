package org.aleng.shared.source;

import java.util.Arrays;

/** Turns offsets into lines and columns, both counted from 1. LF, CRLF and CR each end a line. */
public final class LineMap {
    private final CharSequence text;
    private final int[] starts;

    public LineMap(CharSequence text) {
        this.text = text;
        int[] found = new int[16];
        int count = 1;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean beforeLineFeed = i + 1 < text.length() && text.charAt(i + 1) == '\n';
            if (c == '\n' || (c == '\r' && !beforeLineFeed)) {
                if (count == found.length) {
                    found = Arrays.copyOf(found, count * 2);
                }
                found[count++] = i + 1;
            }
        }
        found[0] = text.length() > 0 && text.charAt(0) == SourceDecoder.BYTE_ORDER_MARK ? 1 : 0;
        this.starts = Arrays.copyOf(found, count);
    }

    public int lineCount() {
        return starts.length;
    }

    public int line(int offset) {
        int index = Arrays.binarySearch(starts, offset);
        return index >= 0 ? index + 1 : Math.max(1, -index - 1);
    }

    /** The column in code points, which is what a reader counts. */
    public int column(int offset) {
        int start = lineStart(line(offset));
        return Character.codePointCount(text, start, Math.max(start, offset)) + 1;
    }

    public int lineStart(int line) {
        return starts[line - 1];
    }

    /** Where the line's text ends, before its line break. */
    public int lineEnd(int line) {
        int end = line < starts.length ? starts[line] : text.length();
        while (end > lineStart(line) && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
            end--;
        }
        return end;
    }
}
