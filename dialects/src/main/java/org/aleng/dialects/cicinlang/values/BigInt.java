package org.aleng.dialects.cicinlang.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.math.BigInteger;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;

/**
 * An integer that does not fit in 64 bits.
 *
 * <p>Nothing can interrupt one operation of {@link BigInteger}. So sizes have a bound, which keeps each to about a
 * second, and longer work is done in steps between which the host may stop it.
 */
@ExportLibrary(InteropLibrary.class)
public final class BigInt implements TruffleObject {
    private static final int MOST_BITS = 1 << 23;
    private static final int MOST_DIGITS = (int) (MOST_BITS * Math.log10(2));

    /** Longer text is converted in halves, as the JDK reads it in quadratic time. */
    private static final int DIGITS_AT_ONCE = 2000;

    public static final String TOO_LARGE = "An integer cannot have more than about 2.5 million digits.";

    private final BigInteger value;

    private BigInt(BigInteger value) {
        this.value = value;
    }

    /** A {@code Long} if it fits. */
    @TruffleBoundary
    public static Object narrow(BigInteger value) {
        return value.bitLength() < Long.SIZE ? (Object) value.longValue() : new BigInt(value);
    }

    public static BigInteger widen(Object integer) {
        return integer instanceof BigInt big ? big.value : BigInteger.valueOf((Long) integer);
    }

    public static BigInteger checked(BigInteger value, LocatedNode at) {
        checkBits(value.bitLength(), at);
        return value;
    }

    public static BigInteger multiply(BigInteger a, BigInteger b, LocatedNode at) {
        TruffleSafepoint.poll(at);
        checkBits(a.bitLength() - 1L + b.bitLength(), at);
        return checked(a.multiply(b), at);
    }

    private static void checkBits(long bits, LocatedNode at) {
        if (bits > MOST_BITS) {
            throw at.fail(ErrorKind.LIMIT, TOO_LARGE);
        }
    }

    /** Reads digits with an optional sign. Null if there are too many. */
    public static Object parse(String text) {
        boolean negative = text.startsWith("-");
        int start = negative || text.startsWith("+") ? 1 : 0;
        if (text.length() - start > MOST_DIGITS) {
            return null;
        }
        BigInteger size = parse(text, start, text.length());
        return narrow(negative ? size.negate() : size);
    }

    private static BigInteger parse(String digits, int start, int end) {
        if (end - start <= DIGITS_AT_ONCE) {
            return new BigInteger(digits.substring(start, end));
        }
        TruffleSafepoint.poll(null);
        int middle = (start + end) >>> 1;
        return parse(digits, start, middle)
                .multiply(BigInteger.TEN.pow(end - middle))
                .add(parse(digits, middle, end));
    }

    /** The node may be null. */
    public String print(LocatedNode at) {
        StringBuilder out = new StringBuilder(value.signum() < 0 ? "-" : "");
        print(value.abs(), 0, out, at);
        return out.toString();
    }

    private static void print(BigInteger size, int width, StringBuilder out, LocatedNode at) {
        TruffleSafepoint.poll(at);
        int half = (int) (size.bitLength() * Math.log10(2) / 2);
        if (half <= DIGITS_AT_ONCE) {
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
        return Reals.compare(this, (double) value.floatValue()) == 0;
    }

    @ExportMessage
    @TruffleBoundary
    boolean fitsInDouble() {
        return Reals.compare(this, value.doubleValue()) == 0;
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
}
