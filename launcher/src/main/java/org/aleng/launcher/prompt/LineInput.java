package org.aleng.launcher.prompt;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.aleng.source.SourceDecoder;

/**
 * Standard input, shared between a prompt and the script that it runs. The languages read ahead, so this hands out one
 * line at most for each read, and the script cannot swallow the commands that follow.
 */
final class LineInput extends InputStream {
    private final InputStream in;

    LineInput(InputStream in) {
        this.in = new BufferedInputStream(in);
    }

    /** The next line without its end, decoded as source text is, or null at the end of the input. */
    String readLine() throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        int next = in.read();
        if (next < 0) {
            return null;
        }
        for (; next >= 0 && next != '\n'; next = in.read()) {
            line.write(next);
        }
        String text = SourceDecoder.decode(line.toByteArray()).text();
        return text.endsWith("\n") ? text.substring(0, text.length() - 1) : text;
    }

    @Override
    public int read() throws IOException {
        return in.read();
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int count = 0;
        int last = 0;
        while (count < length && last != '\n') {
            last = in.read();
            if (last < 0) {
                return count == 0 ? -1 : count;
            }
            bytes[offset + count++] = (byte) last;
        }
        return count;
    }
}
