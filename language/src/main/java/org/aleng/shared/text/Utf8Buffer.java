package org.aleng.shared.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.oracle.truffle.api.TruffleSafepoint;
import java.util.Arrays;

/** Gathers text as the UTF-8 that is to be written. ASCII comes straight from a string's own memory. */
public final class Utf8Buffer {
    private static final int POLL_EVERY = 1 << 16;

    private byte[] bytes = new byte[256];
    private int length;

    public byte[] bytes() {
        return bytes;
    }

    public int length() {
        return length;
    }

    public void clear() {
        length = 0;
    }

    public void appendAscii(char code) {
        reserve(1);
        bytes[length++] = (byte) code;
    }

    public void append(String text) {
        byte[] encoded = text.getBytes(UTF_8);
        append(encoded, 0, encoded.length);
    }

    public void append(Characters text) {
        if (text.isAscii()) {
            append(text.bytes(), text.offset(), text.length());
        } else {
            for (int i = 0; i < text.length(); i++) {
                appendCode(text.at(i));
                if ((i + 1) % POLL_EVERY == 0) {
                    TruffleSafepoint.poll(null);
                }
            }
        }
    }

    public void append(byte[] source, int from, int count) {
        reserve(count);
        System.arraycopy(source, from, bytes, length, count);
        length += count;
    }

    /** Half a surrogate pair becomes a question mark, as it does in Java's own encoder. */
    public void appendCode(int code) {
        if (code < 0x80 || (code >= Character.MIN_SURROGATE && code <= Character.MAX_SURROGATE)) {
            appendAscii(code < 0x80 ? (char) code : '?');
            return;
        }
        int later = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
        reserve(later + 1);
        bytes[length++] = (byte) ((0xFF80 >> later) | (code >> (6 * later)));
        while (later-- > 0) {
            bytes[length++] = (byte) (0x80 | ((code >> (6 * later)) & 0x3F));
        }
    }

    private void reserve(int more) {
        if (more > bytes.length - length) {
            bytes = Arrays.copyOf(
                    bytes, (int) Math.min(Integer.MAX_VALUE - 8, Math.max(length + 16L + more, 2L * length)));
        }
    }
}
