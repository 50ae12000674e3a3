package org.aleng.launcher.terminal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;

/**
 * Buffered standard output. A failed write never reaches the script, which could catch it and print on for ever: it
 * goes to a listener that ends the run, and later output is dropped.
 */
public final class StandardOutput extends OutputStream {
    private static final int BUFFER_SIZE = 16 * 1024;

    private final OutputStream target;
    private final byte[] buffer = new byte[BUFFER_SIZE];
    private int length;
    private boolean buffering = true;
    private boolean failed;
    private Consumer<IOException> onFailure;

    StandardOutput(OutputStream target) {
        this.target = target;
    }

    public synchronized void onFailure(Consumer<IOException> listener) {
        onFailure = listener;
    }

    /** From now on each write shows at once, for a reader who is waiting for it. */
    public synchronized void stopBuffering() {
        buffering = false;
        flush();
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int count) {
        if (count > buffer.length - length) {
            flush();
        }
        if (buffering && count <= buffer.length) {
            System.arraycopy(bytes, offset, buffer, length, count);
            length += count;
        } else {
            send(bytes, offset, count);
        }
    }

    @Override
    public synchronized void flush() {
        int count = length;
        length = 0;
        send(buffer, 0, count);
    }

    @Override
    public void close() {
        flush();
    }

    private void send(byte[] bytes, int offset, int count) {
        if (failed || count == 0) {
            return;
        }
        try {
            target.write(bytes, offset, count);
            target.flush();
        } catch (IOException e) {
            failed = true;
            onFailure.accept(e);
        }
    }
}
