package org.aleng.shared.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * Reads a stream line by line, decoding it as {@link SourceDecoder} would. A line of ASCII is left where it was read,
 * so that a caller can make its string with one copy.
 */
public final class LineReader {
    private static final int CHUNK = 64 * 1024;

    private final long mostBytes;
    private final boolean keepsEnds;
    private InputStream in;
    private IntConsumer beforeGrowth = size -> {};
    private byte[] buffer = new byte[CHUNK];
    private int position;
    private int limit;
    private boolean started;
    private boolean marked;
    private boolean afterCarriageReturn;

    /** Null until there is more than ASCII. It has seen the buffer up to {@link #weighed}. */
    private EncodingGuess guess;

    private int weighed;
    private int lineStart;
    private int lineEnd;
    private boolean ascii;

    /** A line that is surely longer than {@code mostCharacters} is cut, somewhere past that length. */
    public LineReader(InputStream in, int mostCharacters) {
        this(in, mostCharacters, false);
    }

    /** To keep the ends, it has to wait for the byte after a carriage return. */
    public LineReader(InputStream in, int mostCharacters, boolean keepsEnds) {
        this.in = in;
        this.mostBytes = Math.min(4L * mostCharacters + 4, Integer.MAX_VALUE / 2);
        this.keepsEnds = keepsEnds;
    }

    /** The check hears of each larger buffer that a long line takes, and may throw. */
    public void checkGrowthWith(IntConsumer check) {
        beforeGrowth = check;
    }

    /** The next line, or null when there are no more. */
    public String readLine() throws IOException {
        return advance() ? text() : null;
    }

    /** Moves to the next line, and tells whether there is one. */
    public boolean advance() throws IOException {
        if (!started) {
            readMark();
        }
        if (afterCarriageReturn && require(1) && buffer[position] == '\n') {
            position++;
        }
        afterCarriageReturn = false;
        ascii = true;
        int length = findEnd(position) - position;
        while (position + length == limit && length <= mostBytes && fill()) {
            length = findEnd(position + length) - position;
        }
        int breakLength = position + length < limit ? 1 : 0;
        if (breakLength == 1 && buffer[position + length] == '\r') {
            afterCarriageReturn = !keepsEnds;
            breakLength += keepsEnds && require(length + 2) && buffer[position + length + 1] == '\n' ? 1 : 0;
        }
        lineStart = position;
        position += length + breakLength;
        lineEnd = keepsEnds ? position : lineStart + length;
        return position > lineStart;
    }

    /** Whether the line is ASCII, and so is just the {@link #buffer} from its {@link #start} to its {@link #end}. */
    public boolean isAscii() {
        return ascii;
    }

    /** It holds the line until the next one is asked for. */
    public byte[] buffer() {
        return buffer;
    }

    public int start() {
        return lineStart;
    }

    public int end() {
        return lineEnd;
    }

    public String text() {
        if (ascii) {
            return new String(buffer, lineStart, lineEnd - lineStart, ISO_8859_1);
        } else if (weighed < lineEnd) {
            weighWholeLines();
        }
        return guess.decodeLine(buffer, lineStart, lineEnd);
    }

    /** What the user should be told if the lines so far were not all UTF-8, else null. */
    public String warning(String name) {
        return guessed() ? SourceDecoder.warning(name, guess.charset()) : null;
    }

    public boolean guessed() {
        return guess != null && guess.guessed();
    }

    /** A stream cannot be checked in advance, but what has already arrived can. */
    private void weighWholeLines() {
        guess = guess == null ? new EncodingGuess(marked) : guess;
        weighed = limit;
        while (weighed > lineEnd && !Scanner.isLineBreak(buffer[weighed - 1])) {
            weighed--;
        }
        guess.weigh(buffer, lineStart, weighed);
    }

    private int findEnd(int from) {
        byte[] bytes = buffer;
        int end = limit;
        int at = ByteScan.skipAtLeast(bytes, from, end, '\r' + 1);
        while (at < end && bytes[at] != '\n' && bytes[at] != '\r') {
            ascii &= bytes[at] >= 0;
            at = ByteScan.skipAtLeast(bytes, at + 1, end, '\r' + 1);
        }
        return at;
    }

    private void readMark() throws IOException {
        // Only the first byte of a mark justifies waiting for more, as someone may be typing.
        if (require(1) && buffer[0] < 0) {
            require(buffer[0] == (byte) 0xEF ? 3 : 2);
        }
        byte[] head = Arrays.copyOf(buffer, Math.min(limit, 3));
        position = SourceDecoder.markLength(head);
        marked = position > 0;
        Charset wide = SourceDecoder.markedUtf16(head);
        if (wide != null) {
            in = new Transcoding(Arrays.copyOfRange(buffer, position, limit), in, wide, CodingErrorAction.REPLACE);
            limit = position;
        }
        started = true;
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
            byte[] target = buffer;
            if (kept > buffer.length / 2) {
                int size = kept + kept / 2 + CHUNK;
                beforeGrowth.accept(size);
                target = new byte[size];
            }
            System.arraycopy(buffer, position, target, 0, kept);
            buffer = target;
            weighed = Math.max(0, weighed - position);
            position = 0;
            limit = kept;
        }
        int count = in.read(buffer, limit, Math.min(CHUNK, buffer.length - limit));
        limit += Math.max(0, count);
        return count >= 0;
    }
}
