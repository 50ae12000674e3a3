package org.aleng.shared.text;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.memory.ByteArraySupport;
import com.oracle.truffle.api.strings.InternalByteArray;
import com.oracle.truffle.api.strings.TruffleString;
import java.nio.ByteOrder;
import org.aleng.shared.source.ByteScan;
import org.aleng.shared.source.Scanner;
import org.aleng.shared.values.Strings;

/**
 * A string's code points, read straight from its memory. Built-ins that scan text use this in plain loops, which the
 * JVM compiles long before Graal could, and which leave Graal one call to compile.
 */
public final class Characters {
    private static final ByteArraySupport NATIVE = ByteOrder.nativeOrder().equals(ByteOrder.LITTLE_ENDIAN)
            ? ByteArraySupport.littleEndian()
            : ByteArraySupport.bigEndian();

    private final TruffleString text;
    private final byte[] bytes;
    private final int offset;
    private final int length;

    /** Bytes for each character: 1, 2 or 4. */
    private final int width;

    private Characters(TruffleString text, InternalByteArray memory) {
        this.text = text;
        this.bytes = memory.getArray();
        this.offset = memory.getOffset();
        this.length = Strings.length(text);
        this.width = memory.getLength() == length ? 1 : memory.getLength() == length * 2 ? 2 : 4;
    }

    @TruffleBoundary
    public static Characters of(TruffleString text) {
        // Truffle hands out its own array for the narrowest encoding that fits, and a widened copy for any other.
        TruffleString.Encoding narrowest = text.isCompatibleToUncached(TruffleString.Encoding.ISO_8859_1)
                ? TruffleString.Encoding.ISO_8859_1
                : text.isCompatibleToUncached(TruffleString.Encoding.UTF_16)
                        ? TruffleString.Encoding.UTF_16
                        : Strings.ENCODING;
        return new Characters(text, text.getInternalByteArrayUncached(narrowest));
    }

    public int length() {
        return length;
    }

    /** The index must be below the length. */
    public int at(int index) {
        return width == 1 ? bytes[offset + index] & 0xFF : wideAt(index);
    }

    private int wideAt(int index) {
        return width == 2
                ? NATIVE.getShort(bytes, offset + index * 2) & 0xFFFF
                : NATIVE.getInt(bytes, offset + index * 4);
    }

    /** A string with its own copy of the characters. */
    public TruffleString slice(int from, int to) {
        if (to - from == length) {
            return text;
        }
        return width == 1 ? Strings.ofLatin1(bytes, offset + from, to - from) : wideSlice(from, to);
    }

    private TruffleString wideSlice(int from, int to) {
        return text.substringByteIndexUncached(from * 4, (to - from) * 4, Strings.ENCODING, false);
    }

    /** The first index of the character at or after {@code from}, or the length. */
    public int find(int code, int from) {
        if (width == 1 && code <= 0xFF && from <= length) {
            return ByteScan.find(bytes, offset + from, offset + length, code) - offset;
        }
        int index = from;
        while (index < length && at(index) != code) {
            index++;
        }
        return index;
    }

    /** Whether the part stands at the index. */
    public boolean holds(Characters part, int index) {
        boolean same = part.length <= length - index;
        for (int i = 0; same && i < part.length; i++) {
            same = at(index + i) == part.at(i);
        }
        return same;
    }

    /** The first index at or after {@code from} that holds no white space, or the length. */
    public int skipSpace(int from) {
        int index = from;
        while (index < length && Scanner.isSpace(at(index))) {
            index++;
        }
        return index;
    }

    /** Where the text ends without its last white space, but not before {@code from}. */
    public int trimmedEnd(int from) {
        int end = length;
        while (end > from && Scanner.isSpace(at(end - 1))) {
            end--;
        }
        return end;
    }

    /** Whether each character is one byte of {@link #bytes}, in Latin-1. */
    public boolean isNarrow() {
        return width == 1;
    }

    int width() {
        return width;
    }

    /** Whether {@link #bytes} are the text in UTF-8 too. */
    public boolean isAscii() {
        return width == 1 && text.isCompatibleToUncached(TruffleString.Encoding.US_ASCII);
    }

    /** The string's own memory, which nothing may change. The text starts at {@link #offset}. */
    public byte[] bytes() {
        return bytes;
    }

    public int offset() {
        return offset;
    }

    public TruffleString text() {
        return text;
    }
}
