package org.aleng.lang.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.InvalidBufferOffsetException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import org.aleng.lang.AlengLanguage;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.library.Library;

/** Bytes that never change, and are equal by their content. Hosts see a buffer. */
@ExportLibrary(InteropLibrary.class)
public final class Bytes extends BuiltinObject {
    private static final int MOST_SHOWN = 32;

    private final byte[] array;

    /** Takes over the array. */
    public Bytes(byte[] array) {
        super("Bytes");
        this.array = array;
    }

    /** Nothing may change it. */
    public byte[] array() {
        return array;
    }

    /** Gives the length of bytes that are about to be made, or refuses it. The limit is that of strings. */
    public static int checkLength(long length, LocatedNode at) {
        if (length > at.limits().stringLength()) {
            throw at.fail(
                            ErrorKind.LIMIT,
                            "Bytes cannot be longer than {}.",
                            at.limits().stringLength())
                    .hint("The option MaxStringLength sets this limit.");
        }
        at.limits().reserve(length, at);
        return (int) length;
    }

    @TruffleBoundary
    public Bytes concat(Bytes other, LocatedNode at) {
        byte[] joined = Arrays.copyOf(array, checkLength((long) array.length + other.array.length, at));
        System.arraycopy(other.array, 0, joined, array.length, other.array.length);
        return new Bytes(joined);
    }

    @Override
    public int length() {
        return array.length;
    }

    @Override
    public Library methods() {
        return AlengLanguage.get(null).methodsOf(typeName());
    }

    @Override
    public Cursor open(LocatedNode at) {
        return new Cursor(false) {
            private int position;

            @Override
            protected boolean step(LocatedNode loop) {
                arriveAt(null, position < array.length ? (Object) (array[position++] & 0xFF) : null);
                return value() != null;
            }
        };
    }

    @Override
    protected String describe() {
        String rest = array.length > MOST_SHOWN ? "... " + array.length + " bytes" : "";
        return "Bytes(" + HexFormat.of().formatHex(array, 0, Math.min(array.length, MOST_SHOWN)) + rest + ")";
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Bytes bytes && Arrays.equals(array, bytes.array);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(array);
    }

    @ExportMessage
    boolean hasBufferElements() {
        return true;
    }

    @ExportMessage
    long getBufferSize() {
        return array.length;
    }

    @ExportMessage
    @TruffleBoundary
    void readBuffer(long offset, byte[] destination, int start, int length) throws InvalidBufferOffsetException {
        part(ByteOrder.BIG_ENDIAN, offset, length).get(destination, start, length);
    }

    @ExportMessage
    @TruffleBoundary
    byte readBufferByte(long offset) throws InvalidBufferOffsetException {
        return part(ByteOrder.BIG_ENDIAN, offset, 1).get();
    }

    @ExportMessage
    @TruffleBoundary
    short readBufferShort(ByteOrder order, long offset) throws InvalidBufferOffsetException {
        return part(order, offset, Short.BYTES).getShort();
    }

    @ExportMessage
    @TruffleBoundary
    int readBufferInt(ByteOrder order, long offset) throws InvalidBufferOffsetException {
        return part(order, offset, Integer.BYTES).getInt();
    }

    @ExportMessage
    @TruffleBoundary
    long readBufferLong(ByteOrder order, long offset) throws InvalidBufferOffsetException {
        return part(order, offset, Long.BYTES).getLong();
    }

    @ExportMessage
    float readBufferFloat(ByteOrder order, long offset) throws InvalidBufferOffsetException {
        return Float.intBitsToFloat(readBufferInt(order, offset));
    }

    @ExportMessage
    double readBufferDouble(ByteOrder order, long offset) throws InvalidBufferOffsetException {
        return Double.longBitsToDouble(readBufferLong(order, offset));
    }

    private ByteBuffer part(ByteOrder order, long offset, int length) throws InvalidBufferOffsetException {
        if (offset < 0 || length < 0 || offset > array.length - length) {
            throw InvalidBufferOffsetException.create(offset, length);
        }
        return ByteBuffer.wrap(array, (int) offset, length).order(order);
    }
}
