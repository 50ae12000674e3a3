package org.aleng.launcher.prompt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Passes on a script's output, and remembers the line that it has begun and not ended. */
final class ScriptOutput extends OutputStream {
    private static final int LONGEST_KEPT = 4096;

    private final OutputStream target;
    private final ByteArrayOutputStream openLine = new ByteArrayOutputStream();

    ScriptOutput(OutputStream target) {
        this.target = target;
    }

    /** Gives the open line and forgets it, since the caller is about to end it. */
    synchronized String takeOpenLine() {
        String line = openLine.toString(UTF_8);
        openLine.reset();
        return line;
    }

    /** Counts text that the terminal has put on the line by itself. */
    synchronized void noteEcho(String text) {
        openLine.writeBytes(text.getBytes(UTF_8));
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int count) throws IOException {
        target.write(bytes, offset, count);
        int end = offset + count;
        int start = end;
        while (start > offset && bytes[start - 1] != '\n' && end - start < LONGEST_KEPT) {
            start--;
        }
        if (start > offset || (count > 0 && openLine.size() > LONGEST_KEPT)) {
            openLine.reset();
        }
        openLine.write(bytes, start, end - start);
    }

    @Override
    public void flush() throws IOException {
        target.flush();
    }
}
