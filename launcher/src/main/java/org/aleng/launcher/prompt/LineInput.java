package org.aleng.launcher.prompt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * The standard input of a script that a prompt runs. The languages read ahead, so this hands out one line at most for
 * each read, and the script cannot swallow the commands that follow.
 */
final class LineInput extends InputStream {
    /** Gives the next line without its end, or null when there are no more. */
    interface Lines {
        String next() throws IOException;
    }

    private final Lines lines;
    private ByteArrayInputStream line = new ByteArrayInputStream(new byte[0]);

    LineInput(Lines lines) {
        this.lines = lines;
    }

    @Override
    public int read() throws IOException {
        return fill() ? line.read() : -1;
    }

    @Override
    public int read(byte[] bytes, int offset, int count) throws IOException {
        if (count == 0) {
            return 0;
        }
        return fill() ? line.read(bytes, offset, count) : -1;
    }

    private boolean fill() throws IOException {
        if (line.available() == 0) {
            String next = lines.next();
            if (next == null) {
                return false;
            }
            line = new ByteArrayInputStream((next + "\n").getBytes(UTF_8));
        }
        return true;
    }
}
