package org.aleng.shared.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.nodes.Node;
import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * A whole number that does not fit in 64 bits. Nothing can interrupt one operation of {@link BigInteger}, so long text
 * is read and written in halves, between which the host may stop the work.
 */
@ExportLibrary(InteropLibrary.class)
public final class BigInt implements TruffleObject {
    /** The JDK reads longer text in quadratic time. */
    private static final int DIGITS_AT_ONCE = 2000;

    private static final int DIGITS_PRINTED_AT_ONCE = 50_000;

    private final BigInteger value;

    private BigInt(BigInteger value) {
        this.value = value;
    }

    /** A {@code Long} if it fits. */
    @TruffleBoundary
    public static Object narrow(BigInteger value) {
        return value.bitLength() < Long.SIZE ? (Object) value.longValue() : new BigInt(value);
    }

    /** The value of a whole number in any of its forms. */
    @TruffleBoundary
    public static BigInteger widen(Object whole) {
        if (whole instanceof BigInt big) {
            return big.value;
        } else if (whole instanceof Wide wide) {
            return wide.toBigInteger();
        }
        return whole instanceof Double real
                ? new BigDecimal(real).toBigInteger()
                : BigInteger.valueOf(((Number) whole).longValue());
    }

    /** Reads digits that have no sign. */
    @TruffleBoundary
    public static BigInteger read(String digits, int radix) {
        return read(digits, 0, digits.length(), radix);
    }

    private static BigInteger read(String digits, int start, int end, int radix) {
        if (end - start <= DIGITS_AT_ONCE) {
            return new BigInteger(digits.substring(start, end), radix);
        }
        TruffleSafepoint.poll(null);
        int middle = (start + end) >>> 1;
        return read(digits, start, middle, radix)
                .multiply(BigInteger.valueOf(radix).pow(end - middle))
                .add(read(digits, middle, end, radix));
    }

    /** The node may be null. */
    public String print(Node at) {
        return print(value, at);
    }

    @TruffleBoundary
    public static String print(BigInteger value, Node at) {
        StringBuilder out = new StringBuilder(value.signum() < 0 ? "-" : "");
        print(value.abs(), 0, out, at);
        return out.toString();
    }

    private static void print(BigInteger size, int width, StringBuilder out, Node at) {
        TruffleSafepoint.poll(at);
        int half = (int) (size.bitLength() * Math.log10(2) / 2);
        if (half <= DIGITS_PRINTED_AT_ONCE) {
            String digits = size.toString();
            out.append("0".repeat(Math.max(0, width - digits.length()))).append(digits);
        } else {
            BigInteger[] parts = size.divideAndRemainder(BigInteger.TEN.pow(half));
            print(parts[0], width - half, out, at);
            print(parts[1], half, out, at);
        }
    }

    @ExportMessage(name = "isNumber")
    @ExportMessage(name = "fitsInBigInteger")
    boolean isInteger() {
        return true;
    }

    @ExportMessage
    BigInteger asBigInteger() {
        return value;
    }

    @ExportMessage(name = "fitsInByte")
    @ExportMessage(name = "fitsInShort")
    @ExportMessage(name = "fitsInInt")
    @ExportMessage(name = "fitsInLong")
    boolean isSmall() {
        return false;
    }

    @ExportMessage
    byte asByte() throws UnsupportedMessageException {
        throw UnsupportedMessageException.create();
    }

    @ExportMessage
    short asShort() throws UnsupportedMessageException {
        throw UnsupportedMessageException.create();
    }

    @ExportMessage
    int asInt() throws UnsupportedMessageException {
        throw UnsupportedMessageException.create();
    }

    @ExportMessage
    long asLong() throws UnsupportedMessageException {
        throw UnsupportedMessageException.create();
    }

    @ExportMessage
    @TruffleBoundary
    boolean fitsInFloat() {
        return Numbers.compare(this, (double) value.floatValue()) == 0;
    }

    @ExportMessage
    @TruffleBoundary
    boolean fitsInDouble() {
        return Numbers.compare(this, value.doubleValue()) == 0;
    }

    @ExportMessage
    @TruffleBoundary
    float asFloat() throws UnsupportedMessageException {
        if (!fitsInFloat()) {
            throw UnsupportedMessageException.create();
        }
        return value.floatValue();
    }

    @ExportMessage
    @TruffleBoundary
    double asDouble() throws UnsupportedMessageException {
        if (!fitsInDouble()) {
            throw UnsupportedMessageException.create();
        }
        return value.doubleValue();
    }

    @ExportMessage
    @TruffleBoundary
    String toDisplayString(@SuppressWarnings("unused") boolean allowSideEffects) {
        return print(null);
    }

    @Override
    public String toString() {
        return print(null);
    }
}
