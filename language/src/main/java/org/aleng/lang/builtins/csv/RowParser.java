package org.aleng.lang.builtins.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.strings.TruffleString;
import java.io.IOException;
import java.util.Arrays;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.text.Utf8Buffer;
import org.aleng.shared.values.Strings;

/**
 * Cuts lines into cells, by RFC 4180. It works on the bytes as they were read, so a cell is copied once, and it names
 * the line of a quote that is never closed, which would otherwise swallow the rows below it.
 */
final class RowParser {
    private final CsvLines lines;
    private final byte separator;
    private final boolean usesQuotes;
    private final boolean skipsSpaces;
    private final Utf8Buffer quoted = new Utf8Buffer();
    private boolean keepsLineEnds;

    /** The last byte and the length of the first row's line end. Within a cell, only that one stands for LF. */
    private int usualBreak;

    private int quotedCount;
    private boolean firstIsQuoted;
    private boolean blank;

    /** The row's strings. The array is used again for the next. */
    Object[] cells = new Object[16];

    int count;

    /** Where the row starts, or where its fault is. */
    long line;

    /** What is wrong with the row's quotes, or null. */
    String fault;

    /** Whether a space follows each separator. Known only if they are skipped. */
    boolean spaced;

    RowParser(CsvLines lines, char separator, boolean usesQuotes, boolean skipsSpaces) {
        this.lines = lines;
        this.separator = (byte) separator;
        this.usesQuotes = usesQuotes;
        this.skipsSpaces = skipsSpaces && separator != ' ' && separator != '\t';
    }

    void keepLineEnds(boolean keeps) {
        keepsLineEnds = keeps;
    }

    /** A lone pair of quotes is how a row of empty cells is written on purpose. */
    boolean isEmpty() {
        return blank && fault == null && !(firstIsQuoted && quotedCount == 1);
    }

    /** Whether the row is nothing but that pair, which in a wider table is just an empty row. */
    boolean isLoneBlank() {
        return blank && fault == null && count == 1;
    }

    /** Adds empty cells or takes them off. A cell with something in it stays. */
    void fitTo(int width) {
        while (count > width && cells[count - 1].toString().isBlank()) {
            count--;
        }
        if (count < width) {
            cells = cells.length < width ? Arrays.copyOf(cells, width) : cells;
            Arrays.fill(cells, count, width, Strings.EMPTY);
            count = width;
        }
    }

    /** Moves to the next row, and tells whether there is one. */
    boolean advance(LocatedNode at) throws IOException {
        if (!lines.advance(at)) {
            return false;
        }
        line = lines.number;
        count = 0;
        quotedCount = 0;
        blank = true;
        fault = null;
        spaced = skipsSpaces;
        int position = cell(lines.start, at);
        firstIsQuoted = quotedCount == 1;
        while (position < lines.end) {
            position = cell(skipsSpaces ? afterSpaces(position + 1) : position + 1, at);
        }
        if (usualBreak == 0) {
            usualBreak = lineBreak();
        }
        return true;
    }

    /** Gives the place of the separator after it, or the line's end. */
    private int cell(int from, LocatedNode at) throws IOException {
        byte[] bytes = lines.bytes;
        int end = lines.end;
        if (from < end && bytes[from] == '"' && usesQuotes) {
            return quotedCell(from + 1, at);
        }
        int to = find(bytes, from, end, separator);
        add(bytes, from, to, lines.ascii, at);
        return to;
    }

    private int quotedCell(int start, LocatedNode at) throws IOException {
        quotedCount++;
        quoted.clear();
        long firstLine = lines.number;
        boolean ascii = lines.ascii;
        int from = start;
        while (true) {
            int quote = find(lines.bytes, from, lines.end, (byte) '"');
            quoted.append(lines.bytes, from, quote - from);
            if (quote == lines.end) {
                appendLineBreak(at);
                if (!lines.advance(at)) {
                    return fail(firstLine, "a quote is opened and never closed");
                }
                ascii &= lines.ascii;
                from = lines.start;
            } else if (quote + 1 < lines.end && lines.bytes[quote + 1] == '"') {
                quoted.appendAscii('"');
                from = quote + 2;
            } else {
                blank &= quoted.length() == 0;
                add(quoted.bytes(), 0, quoted.length(), ascii, at);
                return afterQuote(quote + 1, firstLine);
            }
        }
    }

    private void appendLineBreak(LocatedNode at) {
        if (keepsLineEnds || (usualBreak != 0 && lineBreak() != usualBreak)) {
            quoted.append(lines.bytes, lines.end, lines.breakEnd - lines.end);
        } else {
            quoted.appendAscii('\n');
        }
        TruffleSafepoint.poll(at);
        at.limits().checkString(quoted.length() / 4, at);
    }

    private int lineBreak() {
        return lines.breakEnd == lines.end ? 0 : lines.bytes[lines.breakEnd - 1] * 4 + lines.breakEnd - lines.end;
    }

    private int afterQuote(int from, long firstLine) {
        int position = from;
        while (position < lines.end && lines.bytes[position] == ' ' && separator != ' ') {
            position++;
        }
        if (position < lines.end && lines.bytes[position] != separator) {
            String where = firstLine == lines.number ? "" : " on line " + lines.number;
            return fail(firstLine, "a quoted cell goes on after its closing quote" + where);
        }
        return position;
    }

    private int afterSpaces(int from) {
        int position = from;
        while (position < lines.end && lines.bytes[position] == ' ') {
            position++;
        }
        spaced &= position > from;
        return position;
    }

    private int fail(long where, String what) {
        line = where;
        fault = what;
        return lines.end;
    }

    private static int find(byte[] bytes, int from, int end, byte wanted) {
        int position = from;
        while (position < end && bytes[position] != wanted) {
            position++;
        }
        return position;
    }

    private void add(byte[] bytes, int from, int to, boolean ascii, LocatedNode at) {
        for (int i = from; blank && i < to; i++) {
            blank = bytes[i] == ' ' || bytes[i] == '\t';
        }
        if (count == cells.length) {
            TruffleSafepoint.poll(at);
            at.limits().reserve(64L * count, at);
            cells = Arrays.copyOf(cells, 2 * count);
        }
        cells[count++] = ascii || isAscii(bytes, from, to)
                ? Strings.ofLatin1(bytes, from, to - from)
                : Strings.of(new String(bytes, from, to - from, UTF_8));
        if (to - from > at.limits().stringLength()) {
            at.limits().checkString(Strings.length((TruffleString) cells[count - 1]), at);
        }
    }

    private static boolean isAscii(byte[] bytes, int from, int to) {
        int all = 0;
        for (int i = from; i < to; i++) {
            all |= bytes[i];
        }
        return all >= 0;
    }
}
