package org.aleng.jsr223;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.function.Supplier;

/** Gives a script the text of the reader of the moment. It takes a line at a time, and leaves the rest to the host. */
final class ReaderStream extends InputStream {
    private static final int LONGEST_PIECE = 8192;

    private final Supplier<Reader> current;
    private ByteArrayInputStream piece = new ByteArrayInputStream(new byte[0]);

    ReaderStream(Supplier<Reader> current) {
        this.current = current;
    }

    @Override
    public int read() throws IOException {
        refill();
        return piece.read();
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        refill();
        return piece.read(bytes, offset, length);
    }

    private void refill() throws IOException {
        Reader reader = current.get();
        if (piece.available() > 0 || reader == null) {
            return;
        }
        StringBuilder text = new StringBuilder();
        for (int next = reader.read(); next >= 0; next = reader.read()) {
            text.append((char) next);
            if (next == '\n' || (text.length() >= LONGEST_PIECE && !Character.isHighSurrogate((char) next))) {
                break;
            }
        }
        piece = new ByteArrayInputStream(text.toString().getBytes(UTF_8));
    }
}
