package org.aleng.shared.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;

/** Text in some encoding as a stream of UTF-8, so that what reads it needs to know no other. */
public final class Transcoding extends InputStream {
    private static final int CHUNK = 16 * 1024;

    private final InputStream in;
    private final CharsetDecoder decoder;
    private final ByteBuffer raw;
    private final CharBuffer decoded = CharBuffer.allocate(CHUNK);
    private ByteBuffer ready = ByteBuffer.allocate(0);
    private CoderResult state = CoderResult.OVERFLOW;
    private boolean ended;
    private long line = 1;

    /** The head is what has already been read from the stream. */
    Transcoding(byte[] head, InputStream in, Charset charset, CodingErrorAction onFault) {
        this.in = in;
        this.decoder = charset.newDecoder().onMalformedInput(onFault).onUnmappableCharacter(onFault);
        this.raw = ByteBuffer.allocate(CHUNK + head.length).put(head).flip();
    }

    /** For an encoding that the user has named. A byte-order mark overrules it, and a wrong byte is an error. */
    public static InputStream from(Charset named, InputStream in) throws IOException {
        byte[] head = in.readNBytes(3);
        Charset marked = SourceDecoder.markLength(head) == 3 ? UTF_8 : SourceDecoder.markedUtf16(head);
        boolean overruled = marked != null && !named.name().startsWith("UTF-32");
        return new Transcoding(head, in, overruled ? marked : named, CodingErrorAction.REPORT);
    }

    @Override
    public int read() throws IOException {
        return refill() ? ready.get() & 0xFF : -1;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        if (!refill()) {
            return -1;
        }
        int count = Math.min(length, ready.remaining());
        ready.get(target, offset, count);
        return count;
    }

    /** It hands out all that comes before a fault, and waits for input only when it has nothing. */
    private boolean refill() throws IOException {
        while (!ready.hasRemaining()) {
            if (state.isError()) {
                throw new IOException(
                        "line " + line + " is not valid " + decoder.charset().name());
            } else if (state.isUnderflow() && ended) {
                return false;
            } else if (state.isUnderflow()) {
                raw.compact();
                int count = in.read(raw.array(), raw.position(), raw.remaining());
                raw.position(raw.position() + Math.max(0, count)).flip();
                ended = count < 0;
            }
            state = decoder.decode(raw, decoded.clear(), ended);
            String text = decoded.flip().toString();
            for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
                line++;
            }
            ready = ByteBuffer.wrap(text.getBytes(UTF_8));
        }
        return true;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
