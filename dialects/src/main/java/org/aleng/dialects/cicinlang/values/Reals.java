package org.aleng.dialects.cicinlang.values;

import com.oracle.truffle.api.strings.TruffleString;
import java.math.BigDecimal;
import org.aleng.dialects.common.Decimals;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;

/** What holds for all three forms of a number: a {@code Long}, a {@link BigInt} and a {@code Double}. */
public final class Reals {
    private static final long EXACT_AS_FLOAT = 1L << 53;

    private Reals() {}

    public static boolean isNumber(Object value) {
        return value instanceof Long || value instanceof Double || value instanceof BigInt;
    }

    public static boolean isExactAsFloat(long value) {
        return value >= -EXACT_AS_FLOAT && value <= EXACT_AS_FLOAT;
    }

    /** The value of text that spells a number, or null for an integer that is too large. */
    public static Object parse(String text) {
        return Decimals.isFloat(text) ? (Object) Double.parseDouble(text) : BigInt.parse(text);
    }

    /** Fails unless both of an operator's operands are numbers. */
    public static void require(String operator, Object left, Object right, LocatedNode at) {
        if (!isNumber(left) || !isNumber(right)) {
            boolean joins = operator.equals("+") && (left instanceof TruffleString || right instanceof TruffleString);
            throw at.fail(ErrorKind.TYPE, "Cannot apply '{}' to {type} and {type}.", operator, left, right)
                    .hint(joins ? "To join a value to a string, wrap it in 'str(...)'." : null);
        }
    }

    public static double toDouble(Object number, LocatedNode at) {
        return number instanceof Double real
                ? real
                : finite(BigInt.widen(number).doubleValue(), at);
    }

    public static double finite(double result, LocatedNode at) {
        if (Double.isInfinite(result)) {
            throw at.fail(ErrorKind.MATH, "The number is too large for a float.");
        }
        return result;
    }

    /** Has the sign of the exact difference, and is NaN if a side is. */
    public static double compare(Object left, Object right) {
        if (!(left instanceof Double) && !(right instanceof Double)) {
            return BigInt.widen(left).compareTo(BigInt.widen(right));
        } else if (left instanceof Double real && !Double.isFinite(real)) {
            return real;
        } else if (right instanceof Double real && !Double.isFinite(real)) {
            return -real;
        }
        return exact(left).compareTo(exact(right));
    }

    private static BigDecimal exact(Object number) {
        return number instanceof Double real ? new BigDecimal(real) : new BigDecimal(BigInt.widen(number));
    }
}
