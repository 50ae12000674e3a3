package org.aleng.shared.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.TruffleObject;
import java.math.BigInteger;
import java.nio.ByteBuffer;

/**
 * A whole number from 0 to 2^128 - 1, as two halves without a sign. Hashes and random generators multiply past 64 bits
 * and then cut back. In this form the compiler keeps all of that in registers, which it cannot do for a
 * {@link BigInteger}.
 *
 * <p>A node that has needed this form gives it for small results too, as a choice between two forms would force both
 * onto the heap. So one value may be a {@code Long} or a {@code Wide}, and none leaves the language as it is.
 */
public final class Wide implements TruffleObject {
    public final long high;
    public final long low;

    public Wide(long high, long low) {
        this.high = high;
        this.low = low;
    }

    public boolean fitsLong() {
        return high == 0 && low >= 0;
    }

    @TruffleBoundary
    public BigInteger toBigInteger() {
        return new BigInteger(
                1, ByteBuffer.allocate(16).putLong(high).putLong(low).array());
    }

    @Override
    public String toString() {
        return toBigInteger().toString();
    }
}
