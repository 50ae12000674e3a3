package org.aleng.launcher.dap;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;

/** Passes bytes on, and gives their text to a listener. */
final class CopiedOutput extends FilterOutputStream {
    private final Consumer<String> listener;
    private final CharsetDecoder decoder =
            StandardCharsets.UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);

    /** The start of a character that the last write cut in two. */
    private ByteBuffer rest = ByteBuffer.allocate(0);

    CopiedOutput(OutputStream out, Consumer<String> listener) {
        super(out);
        this.listener = listener;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int count) throws IOException {
        out.write(bytes, offset, count);
        rest = ByteBuffer.allocate(rest.remaining() + count)
                .put(rest)
                .put(bytes, offset, count)
                .flip();
        CharBuffer text = CharBuffer.allocate(rest.remaining());
        decoder.decode(rest, text, false);
        if (text.position() > 0) {
            listener.accept(text.flip().toString());
        }
    }
}
