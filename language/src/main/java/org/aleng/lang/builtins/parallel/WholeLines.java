package org.aleng.lang.builtins.parallel;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** One worker's way to a stream that others write to as well. It passes on only whole lines, and one writer at a time. */
final class WholeLines extends OutputStream {
    /** Output without line ends must not pile up. */
    private static final int LONGEST_HELD = 1 << 20;

    private final OutputStream shared;
    private final ByteArrayOutputStream held = new ByteArrayOutputStream();

    WholeLines(OutputStream shared) {
        this.shared = shared;
    }

    @Override
    public void write(int single) throws IOException {
        write(new byte[] {(byte) single}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int count) throws IOException {
        int whole = count;
        while (whole > 0 && bytes[from + whole - 1] != '\n') {
            whole--;
        }
        if (held.size() + (long) count - whole > LONGEST_HELD) {
            whole = count;
        }
        if (whole > 0) {
            synchronized (shared) {
                release();
                shared.write(bytes, from, whole);
            }
        }
        held.write(bytes, from + whole, count - whole);
    }

    /** Passes on a line that has not ended. */
    void release() throws IOException {
        if (held.size() > 0) {
            synchronized (shared) {
                held.writeTo(shared);
            }
            held.reset();
        }
    }

    @Override
    public void flush() throws IOException {
        synchronized (shared) {
            shared.flush();
        }
    }
}
