package org.aleng.lang.builtins.files;

import com.oracle.truffle.api.TruffleSafepoint;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;

/** Gathers the bytes of a stream that may never end, for as long as they could still make a value within the limit. */
public final class ByteCollector {
    private static final int CHUNK = 256 * 1024;

    private final boolean isText;
    private final LocatedNode at;
    private byte[] bytes = new byte[0];
    private int length;

    public ByteCollector(boolean isText, LocatedNode at) {
        this.isText = isText;
        this.at = at;
    }

    public void add(byte[] more) {
        reserve(more.length);
        System.arraycopy(more, 0, bytes, length, more.length);
        length += more.length;
    }

    /** With the right size expected, the bytes are read into their last place. */
    byte[] readAll(InputStream in, long expected) throws IOException {
        reserve(expected);
        while (true) {
            TruffleSafepoint.poll(at);
            if (length < bytes.length) {
                int count = in.read(bytes, length, Math.min(CHUNK, bytes.length - length));
                if (count < 0) {
                    return toArray();
                }
                length += count;
                reserve(0);
            } else {
                byte[] more = in.readNBytes(1024);
                add(more);
                if (more.length < 1024) {
                    return toArray();
                }
            }
        }
    }

    public byte[] toArray() {
        return length == bytes.length ? bytes : Arrays.copyOf(bytes, length);
    }

    private void reserve(long more) {
        long size = length + more;
        if (isText) {
            // This much is too long in any encoding: a character takes at most four bytes, and so does a mark.
            at.limits().checkString((size - 4) / 4, at);
        } else if (size > at.limits().stringLength()) {
            throw at.fail(
                            ErrorKind.LIMIT,
                            "Bytes cannot be longer than {}.",
                            at.limits().stringLength())
                    .hint("The option MaxStringLength sets this limit. 'Chunks' reads a file of any size.");
        }
        if (size > bytes.length) {
            int room = (int) Math.min(Integer.MAX_VALUE - 8, Math.max(size, 2L * length));
            at.limits().reserve(room, at);
            bytes = Arrays.copyOf(bytes, room);
        }
    }
}
