package org.aleng.jsr223;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.function.Supplier;

/** Passes a script's output to the writer of the moment, if there is one. The console writes only whole characters. */
final class WriterStream extends OutputStream {
    private final Supplier<Writer> current;

    WriterStream(Supplier<Writer> current) {
        this.current = current;
    }

    @Override
    public void write(int ascii) throws IOException {
        write(new byte[] {(byte) ascii}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        Writer writer = current.get();
        if (writer != null) {
            writer.write(new String(bytes, offset, length, UTF_8));
            writer.flush();
        }
    }
}
