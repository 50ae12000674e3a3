package org.aleng.lang.numbers;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.math.BigInteger;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.values.BigInt;
import org.aleng.shared.values.Numbers;
import org.aleng.shared.values.Wide;

/**
 * The operators on exact numbers, each in up to three sizes: 64 bits, 128 bits without a sign, and any. A node starts
 * with the smallest, and {@link #apply} serves code that is not compiled.
 */
public enum ExactOperation {
    ADD {
        @Override
        public boolean fits(long a, long b) {
            return ((a ^ (a + b)) & (b ^ (a + b))) >= 0;
        }

        @Override
        public long small(long a, long b) {
            return a + b;
        }

        @Override
        public Object wide(Object a, Object b) {
            long sum = low(a) + low(b);
            long carry = ((low(a) & low(b)) | ((low(a) | low(b)) & ~sum)) >>> 63;
            long top = high(a) + high(b) + carry;
            boolean overflows = ((high(a) & high(b)) | ((high(a) | high(b)) & ~top)) < 0;
            return overflows ? null : new Wide(top, sum);
        }

        @Override
        BigInteger large(BigInteger a, BigInteger b, LocatedNode at) {
            return a.add(b);
        }
    },
    SUBTRACT {
        @Override
        public boolean fits(long a, long b) {
            return ((a ^ b) & (a ^ (a - b))) >= 0;
        }

        @Override
        public long small(long a, long b) {
            return a - b;
        }

        @Override
        public Object wide(Object a, Object b) {
            long difference = low(a) - low(b);
            long top = high(a) - high(b) - borrow(low(a), low(b), difference);
            return borrow(high(a), high(b), top) != 0 ? null : new Wide(top, difference);
        }

        private static long borrow(long a, long b, long difference) {
            return ((~a & b) | (~(a ^ b) & difference)) >>> 63;
        }

        @Override
        BigInteger large(BigInteger a, BigInteger b, LocatedNode at) {
            return a.subtract(b);
        }
    },
    MULTIPLY {
        @Override
        public boolean fits(long a, long b) {
            return Math.multiplyHigh(a, b) == (a * b) >> 63;
        }

        @Override
        public long small(long a, long b) {
            return a * b;
        }

        @Override
        public Object wide(Object a, Object b) {
            long x = low(a);
            long y = low(b);
            return (high(a) | high(b)) != 0
                    ? null
                    : new Wide(Math.multiplyHigh(x, y) + ((x >> 63) & y) + ((y >> 63) & x), x * y);
        }

        @Override
        BigInteger large(BigInteger a, BigInteger b, LocatedNode at) {
            return Exact.arithmetic(at).multiply(a, b, at);
        }
    },
    DIVIDE {
        @Override
        public boolean fits(long a, long b) {
            return b > 0 && a % b == 0;
        }

        @Override
        public long small(long a, long b) {
            return a / b;
        }

        @Override
        BigInteger large(BigInteger a, BigInteger b, LocatedNode at) {
            BigInteger[] parts = a.divideAndRemainder(divisor(b, at));
            return parts[1].signum() == 0 ? parts[0] : null;
        }
    },
    FLOOR_DIVIDE {
        @Override
        public boolean fits(long a, long b) {
            return b > 0;
        }

        @Override
        public long small(long a, long b) {
            return Math.floorDiv(a, b);
        }

        @Override
        BigInteger large(BigInteger a, BigInteger b, LocatedNode at) {
            BigInteger[] parts = a.divideAndRemainder(divisor(b, at));
            return parts[1].signum() * b.signum() < 0 ? parts[0].subtract(BigInteger.ONE) : parts[0];
        }
    },
    REMAINDER {
        @Override
        public boolean fits(long a, long b) {
            return b != 0;
        }

        @Override
        public long small(long a, long b) {
            return a % b;
        }

        @Override
        public Object wide(Object a, Object b) {
            long divisor = low(b);
            if (b instanceof Wide && Long.bitCount(high(b)) + Long.bitCount(divisor) == 1) {
                return AND.wide(a, SUBTRACT.wide(b, 1));
            } else if (high(b) != 0 || divisor <= 0 || divisor >= 1L << 62) {
                return null;
            }
            long rest = high(a) >= 0 && high(a) < divisor ? high(a) : Long.remainderUnsigned(high(a), divisor);
            return shiftIn(shiftIn(rest, low(a) >>> 32, divisor), low(a) & 0xFFFFFFFFL, divisor);
        }

        /** The remainder after 32 more bits. The quotient has only 32 bits too, so doubles guess it within one. */
        private static long shiftIn(long rest, long bits, long divisor) {
            long quotient = (long) (((double) rest * 0x1p32 + (double) bits) / (double) divisor);
            long next = (rest << 32 | bits) - quotient * divisor;
            return next < 0 ? next + divisor : next >= divisor ? next - divisor : next;
        }

        @Override
        BigInteger large(BigInteger a, BigInteger b, LocatedNode at) {
            return a.remainder(divisor(b, at));
        }
    },
    POWER {
        @Override
        public boolean fits(long a, long b) {
            return b >= 0 && b < Long.SIZE && (Long.SIZE - Long.numberOfLeadingZeros(a < 0 ? -a : a)) * b < Long.SIZE;
        }

        @Override
        public long small(long a, long b) {
            long result = 1;
            for (int i = 0; i < (int) b; i++) {
                result *= a;
            }
            return result;
        }

        @Override
        BigInteger large(BigInteger a, BigInteger b, LocatedNode at) {
            return b.signum() < 0 ? null : Exact.arithmetic(at).power(a, b, at);
        }
    },
    AND {
        @Override
        public long small(long a, long b) {
            return a & b;
        }

        @Override
        public Object wide(Object a, Object b) {
            return a instanceof Wide && b instanceof Wide
                    ? new Wide(high(a) & high(b), low(a) & low(b))
                    : (Object) (low(a) & low(b));
        }

        @Override
        BigInteger large(BigInteger a, BigInteger b, LocatedNode at) {
            return a.and(b);
        }
    },
    OR {
        @Override
        public long small(long a, long b) {
            return a | b;
        }

        @Override
        public Object wide(Object a, Object b) {
            return new Wide(high(a) | high(b), low(a) | low(b));
        }

        @Override
        BigInteger large(BigInteger a, BigInteger b, LocatedNode at) {
            return a.or(b);
        }
    },
    XOR {
        @Override
        public long small(long a, long b) {
            return a ^ b;
        }

        @Override
        public Object wide(Object a, Object b) {
            return new Wide(high(a) ^ high(b), low(a) ^ low(b));
        }

        @Override
        BigInteger large(BigInteger a, BigInteger b, LocatedNode at) {
            return a.xor(b);
        }
    },
    SHIFT_LEFT {
        @Override
        public boolean fits(long a, long b) {
            return b >= 0 && b < Long.SIZE && (a << b) >> b == a;
        }

        @Override
        public long small(long a, long b) {
            return a << b;
        }

        @Override
        public Object wide(Object a, Object b) {
            long count = low(b);
            return high(a) != 0 || !isShort(b) ? null : new Wide(low(a) >>> 1 >>> (63 - count), low(a) << count);
        }

        @Override
        BigInteger large(BigInteger a, BigInteger b, LocatedNode at) {
            int count = count(b, at);
            Exact.arithmetic(at).checkBits(a.signum() == 0 ? 0 : (double) a.bitLength() + count, at);
            return a.shiftLeft(count);
        }
    },
    SHIFT_RIGHT {
        @Override
        public boolean fits(long a, long b) {
            return b >= 0 && b < Long.SIZE;
        }

        @Override
        public long small(long a, long b) {
            return a >> b;
        }

        @Override
        public Object wide(Object a, Object b) {
            long count = low(b);
            return !isShort(b) ? null : new Wide(high(a) >>> count, low(a) >>> count | high(a) << 1 << (63 - count));
        }

        @Override
        BigInteger large(BigInteger a, BigInteger b, LocatedNode at) {
            return a.shiftRight(count(b, at));
        }
    };

    /** Whether {@link #small} gives the right result. */
    public boolean fits(long a, long b) {
        return true;
    }

    public abstract long small(long a, long b);

    /** For operands that are {@linkplain Exact#isUnsigned unsigned}. Null if it takes more than 128 bits, or a sign. */
    public Object wide(Object a, Object b) {
        return null;
    }

    /** Null if the result is not whole. */
    abstract BigInteger large(BigInteger a, BigInteger b, LocatedNode at);

    /** For operands that are {@linkplain Exact#isWhole whole}. The result is exact, unless it is a fraction. */
    @TruffleBoundary
    public final Object apply(Object a, Object b, LocatedNode at) {
        if (Exact.isSmall(a) && Exact.isSmall(b)) {
            if (fits(low(a), low(b))) {
                return small(low(a), low(b));
            } else if (this == DIVIDE && low(b) > 0 && Numbers.isSafe(low(a)) && Numbers.isSafe(low(b))) {
                return (double) low(a) / (double) low(b);
            }
        }
        Object result = Exact.isUnsigned(a) && Exact.isUnsigned(b) ? wide(a, b) : null;
        if (result != null) {
            return result instanceof Wide wide && wide.fitsLong() ? (Object) wide.low : result;
        }
        BigInteger whole = large(BigInt.widen(a), BigInt.widen(b), at);
        if (whole != null) {
            return Exact.of(Exact.arithmetic(at).checked(whole, at));
        }
        return this == DIVIDE
                ? Numbers.quotient(BigInt.widen(a), BigInt.widen(b))
                : Math.pow(Numbers.toDouble(a), Numbers.toDouble(b));
    }

    private static long low(Object whole) {
        return Exact.low(whole);
    }

    private static long high(Object whole) {
        return Exact.high(whole);
    }

    private static boolean isShort(Object count) {
        return high(count) == 0 && low(count) >= 0 && low(count) < Long.SIZE;
    }

    private static BigInteger divisor(BigInteger value, LocatedNode at) {
        if (value.signum() == 0) {
            throw at.fail(ErrorKind.MATH, "Division by zero.");
        }
        return value;
    }

    private static int count(BigInteger bits, LocatedNode at) {
        if (bits.signum() < 0) {
            throw at.fail(ErrorKind.VALUE, "Cannot shift by a negative count.").hint("Shift the other way instead.");
        }
        return bits.bitLength() < Integer.SIZE ? bits.intValue() : Integer.MAX_VALUE;
    }
}
