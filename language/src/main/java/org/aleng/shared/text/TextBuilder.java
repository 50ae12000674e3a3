package org.aleng.shared.text;

import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.api.strings.TruffleStringBuilder;
import java.util.Arrays;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.values.Strings;

/**
 * Builds a string of any length in a built-in. It keeps to the limit on strings, and lets the host interrupt. Text
 * stays in one byte a character until a wider one comes.
 */
public final class TextBuilder {
    private static final int POLL_EVERY = 1 << 16;

    private final LocatedNode at;
    private byte[] bytes;
    private int length;

    /** Null while the text is in {@link #bytes}. */
    private TruffleStringBuilder wide;

    /** The bytes that each character takes. */
    private int width = 1;

    /** The length up to which the text may grow with no check. */
    private int checked;

    public TextBuilder(LocatedNode at) {
        this(at, 64);
    }

    /** The expected length need not be right. */
    public TextBuilder(LocatedNode at, int expected) {
        this.at = at;
        this.checked = Math.min(Math.min(expected, POLL_EVERY), at.limits().stringLength());
        this.bytes = new byte[checked];
    }

    public int length() {
        return length;
    }

    public void appendCode(int code) {
        reserve(1);
        if (wide == null && code <= 0xFF) {
            bytes[length] = (byte) code;
        } else {
            wide(code <= 0xFF ? 1 : code <= 0xFFFF ? 2 : 4).appendCodePointUncached(code, 1, true);
        }
        length++;
    }

    /** A count below 1 adds nothing. */
    public void repeat(int code, int count) {
        reserve(count);
        for (int i = 0; i < count; i++) {
            appendCode(code);
        }
    }

    public void append(String piece) {
        for (int i = 0; i < piece.length(); ) {
            int code = piece.codePointAt(i);
            appendCode(code);
            i += Character.charCount(code);
        }
    }

    public void append(TruffleString piece) {
        Characters characters = Characters.of(piece);
        append(characters, 0, characters.length());
    }

    public void append(Characters source, int from, int to) {
        int count = to - from;
        reserve(count);
        if (wide == null && source.isNarrow()) {
            System.arraycopy(source.bytes(), source.offset() + from, bytes, length, count);
        } else if (count > 0) {
            wide(source.width()).appendSubstringByteIndexUncached(source.text(), from * 4, count * 4);
        }
        length += count;
    }

    public void appendWhole(long number) {
        if (wide != null || number == Long.MIN_VALUE) {
            append(Long.toString(number));
            return;
        } else if (number < 0) {
            appendCode('-');
        }
        long rest = Math.abs(number);
        int count = digitCount(rest);
        reserve(count);
        for (int i = length + count - 1; i >= length; i--, rest /= 10) {
            bytes[i] = (byte) ('0' + rest % 10);
        }
        length += count;
    }

    /** Of a number that is not negative. */
    public static int digitCount(long size) {
        int count = 1;
        for (long power = 10; count < 19 && size >= power; power *= 10) {
            count++;
        }
        return count;
    }

    private void reserve(int more) {
        if (more > checked - length) {
            grow(more);
        }
    }

    private void grow(int more) {
        TruffleSafepoint.poll(at);
        int needed = at.limits().checkString((long) length + more, at);
        int limit = at.limits().stringLength();
        at.limits().reserve(width > 1 ? (long) needed * width : 0, at);
        if (wide == null && needed > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.min(limit, Math.max(needed, bytes.length * 2)));
        }
        checked = Math.min(wide == null ? bytes.length : limit, needed + POLL_EVERY);
    }

    /** One wide character widens all the others, those that have been reserved too. */
    private TruffleStringBuilder wide(int needed) {
        if (needed > width) {
            width = needed;
            at.limits().reserve((long) checked * width, at);
        }
        if (wide == null) {
            wide = TruffleStringBuilder.createUTF32(bytes.length);
            wide.appendStringUncached(Strings.ofLatin1(bytes, 0, length));
            bytes = null;
        }
        return wide;
    }

    /** Ends the building. */
    public TruffleString toText() {
        if (wide != null) {
            return wide.toStringUncached();
        }
        return length == bytes.length ? Strings.adoptLatin1(bytes) : Strings.ofLatin1(bytes, 0, length);
    }
}
