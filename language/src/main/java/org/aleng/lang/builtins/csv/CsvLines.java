package org.aleng.lang.builtins.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.source.LineReader;
import org.aleng.shared.system.TextLines;

/** A file's lines as UTF-8. The first ones can be read several times, in order to guess the file's layout. */
final class CsvLines {
    private static final int SAMPLE_LINES = 2000;

    private final TextLines source;
    private final List<byte[]> sample = new ArrayList<>();
    private int replayed;
    private boolean sampling = true;
    private long dropped;

    /** The line is from {@link #start} to {@link #end}, and its line end from there to {@link #breakEnd}. */
    byte[] bytes;

    int start;
    int end;
    int breakEnd;

    /** Whether it is known to be ASCII. */
    boolean ascii;

    /** Counted from 1. */
    long number;

    /** The source keeps its line ends. */
    CsvLines(TextLines source) {
        this.source = source;
    }

    boolean advance(LocatedNode at) throws IOException {
        if (replayed < sample.size()) {
            byte[] kept = sample.get(replayed++);
            show(kept, 0, kept.length, false);
        } else if ((sampling && sample.size() == SAMPLE_LINES) || !source.advance(at)) {
            return false;
        } else {
            showNext(at);
        }
        number++;
        return true;
    }

    private void showNext(LocatedNode at) {
        LineReader reader = source.reader();
        if (reader.end() - reader.start() > at.limits().stringLength()) {
            // The reader cuts a line that is far too long, and its rest must not pass for a row.
            at.limits().checkString(reader.text().codePoints().count(), at);
        }
        if (reader.isAscii()) {
            show(reader.buffer(), reader.start(), reader.end(), true);
        } else {
            byte[] decoded = source.decode(at).getBytes(UTF_8);
            show(decoded, 0, decoded.length, false);
        }
        if (sampling) {
            sample.add(Arrays.copyOfRange(bytes, start, breakEnd));
            replayed++;
        }
    }

    private void show(byte[] line, int from, int to, boolean isAscii) {
        bytes = line;
        start = from;
        breakEnd = to;
        ascii = isAscii;
        end = to;
        while (end > from && (line[end - 1] == '\n' || line[end - 1] == '\r')) {
            end--;
        }
    }

    String text() {
        return new String(bytes, start, end - start, UTF_8);
    }

    /** Leaves the lines so far out of the sample. */
    void dropRead() {
        sample.subList(0, replayed).clear();
        replayed = 0;
        dropped = number;
    }

    void rewind() {
        replayed = 0;
        number = dropped;
    }

    /** Goes back for the last time. */
    void endSampling() {
        rewind();
        sampling = false;
    }
}
