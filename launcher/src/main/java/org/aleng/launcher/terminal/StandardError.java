package org.aleng.launcher.terminal;

import java.io.IOException;
import java.io.OutputStream;

/** Standard error, kept in order with buffered standard output. It stays open when the engine closes its log. */
final class StandardError extends OutputStream {
    private final OutputStream target;
    private final StandardOutput out;

    StandardError(OutputStream target, StandardOutput out) {
        this.target = target;
        this.out = out;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int count) throws IOException {
        out.flush();
        writeAtOnce(bytes, offset, count);
    }

    /** Writes without waiting for standard output, whose reader may have stalled. */
    void writeAtOnce(byte[] bytes, int offset, int count) throws IOException {
        target.write(bytes, offset, count);
        target.flush();
    }
}
