package org.aleng.shared.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Reads a stream line by line, decoding it as {@link SourceDecoder} would. A stream cannot be checked in advance, so
 * each line that is not valid UTF-8 is read as Windows-1252 on its own.
 */
public final class LineReader {
    private final InputStream in;
    private final long mostBytes;
    private byte[] buffer = new byte[8192];
    private int position;
    private int limit;
    private boolean started;
    private boolean afterCarriageReturn;
    private boolean guessed;

    /** The byte order if the stream is UTF-16, else null. */
    private Charset wide;

    /** A line that is surely longer than {@code mostCharacters} is cut, somewhere past that length. */
    public LineReader(InputStream in, int mostCharacters) {
        this.in = in;
        this.mostBytes = Math.min(4L * mostCharacters + 4, Integer.MAX_VALUE / 2);
    }

    /** Whether a line was read as Windows-1252. */
    public boolean guessed() {
        return guessed;
    }

    /** Whether the next line can be had without waiting. */
    public boolean hasLine() {
        return started && lineEnd(position + (afterCarriageReturn ? unitSize() : 0)) >= 0;
    }

    /** The next line without its end, or null when there are no more. */
    public String readLine() throws IOException {
        if (!started) {
            readMark();
        }
        if (afterCarriageReturn && require(unitSize()) && unit(position) == '\n') {
            position += unitSize();
        }
        afterCarriageReturn = false;
        int end = lineEnd(position);
        while (end < 0) {
            int scanned = (limit - position) / unitSize() * unitSize();
            if (scanned > mostBytes || !fill()) {
                return position == limit ? null : take(limit, 0);
            }
            end = lineEnd(position + scanned);
        }
        afterCarriageReturn = unit(end) == '\r';
        return take(end, unitSize());
    }

    private void readMark() throws IOException {
        // Only the first byte of a mark justifies waiting for more, as someone may be typing.
        if (require(1) && buffer[0] < 0) {
            require(buffer[0] == (byte) 0xEF ? 3 : 2);
        }
        byte[] head = Arrays.copyOf(buffer, Math.min(limit, 3));
        wide = SourceDecoder.markedUtf16(head);
        position = SourceDecoder.markLength(head);
        started = true;
    }

    private int unitSize() {
        return wide == null ? 1 : 2;
    }

    private int unit(int at) {
        if (wide == null) {
            return buffer[at];
        }
        int high = wide.equals(StandardCharsets.UTF_16BE) ? 0 : 1;
        return buffer[at + high] == 0 ? buffer[at + 1 - high] : -1;
    }

    private int lineEnd(int from) {
        int size = unitSize();
        for (int at = from; at + size <= limit; at += size) {
            if (Scanner.isLineBreak(unit(at))) {
                return at;
            }
        }
        return -1;
    }

    private String take(int end, int skipped) {
        byte[] line = Arrays.copyOfRange(buffer, position, end);
        position = end + skipped;
        if (wide != null || SourceDecoder.isUtf8(line, line.length)) {
            return new String(line, wide == null ? UTF_8 : wide);
        }
        guessed = true;
        return new String(line, SourceDecoder.legacyCharset());
    }

    private boolean require(int count) throws IOException {
        while (limit - position < count) {
            if (!fill()) {
                return false;
            }
        }
        return true;
    }

    private boolean fill() throws IOException {
        if (limit == buffer.length) {
            int kept = limit - position;
            byte[] target = kept > buffer.length / 2 ? new byte[kept + kept / 2 + 8192] : buffer;
            System.arraycopy(buffer, position, target, 0, kept);
            buffer = target;
            position = 0;
            limit = kept;
        }
        int count = in.read(buffer, limit, buffer.length - limit);
        limit += Math.max(0, count);
        return count >= 0;
    }
}
