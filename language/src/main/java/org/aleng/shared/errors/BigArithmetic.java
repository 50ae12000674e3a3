package org.aleng.shared.errors;

import com.oracle.truffle.api.TruffleSafepoint;
import java.math.BigInteger;
import org.aleng.shared.values.BigInt;

/**
 * Arithmetic on whole numbers of up to so many digits. The bound keeps each step short, as nothing can interrupt one,
 * and a result that would pass it is refused before it is computed.
 *
 * @param hint null for none
 */
public record BigArithmetic(int mostDigits, String refusal, String hint) {
    private static final double BITS_PER_DIGIT = Math.log(10) / Math.log(2);

    /** Refuses a result that has at least so many bits. */
    public void checkBits(double bits, LocatedNode at) {
        if (bits - 1 > mostDigits * BITS_PER_DIGIT) {
            throw refuse(at);
        }
        at.limits().reserve((long) bits / Byte.SIZE, at);
    }

    public ScriptError refuse(LocatedNode at) {
        return at.fail(ErrorKind.LIMIT, "{}", refusal).hint(hint);
    }

    public BigInteger checked(BigInteger value, LocatedNode at) {
        checkBits(value.bitLength(), at);
        if (value.bitLength() > mostDigits * BITS_PER_DIGIT
                && value.abs().compareTo(BigInteger.TEN.pow(mostDigits)) >= 0) {
            throw refuse(at);
        }
        return value;
    }

    public BigInteger multiply(BigInteger a, BigInteger b, LocatedNode at) {
        TruffleSafepoint.poll(at);
        checkBits(a.bitLength() - 1.0 + b.bitLength(), at);
        return checked(a.multiply(b), at);
    }

    /** The exponent is not negative. */
    public BigInteger power(BigInteger base, BigInteger exponent, LocatedNode at) {
        BigInteger size = base.abs();
        if (size.bitLength() > 1) {
            int dropped = Math.max(0, size.bitLength() - Long.SIZE);
            double bits = dropped + Math.log(size.shiftRight(dropped).doubleValue()) / Math.log(2);
            checkBits(bits * exponent.doubleValue(), at);
        }
        BigInteger result = BigInteger.ONE;
        for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
            result = multiply(result, result, at);
            result = exponent.testBit(bit) ? multiply(result, base, at) : result;
        }
        return result;
    }

    /** Reads digits with an optional sign, or gives null if there are too many. */
    public BigInteger read(String text, int radix) {
        boolean negative = text.startsWith("-");
        int start = negative || text.startsWith("+") ? 1 : 0;
        while (start < text.length() - 1 && text.charAt(start) == '0') {
            start++;
        }
        if ((text.length() - start - 1) * Math.log10(radix) >= mostDigits) {
            return null;
        }
        BigInteger size = BigInt.read(text.substring(start), radix);
        return negative ? size.negate() : size;
    }
}
