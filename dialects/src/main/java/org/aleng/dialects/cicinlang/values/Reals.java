package org.aleng.dialects.cicinlang.values;

import com.oracle.truffle.api.strings.TruffleString;
import java.math.BigInteger;
import org.aleng.dialects.common.Decimals;
import org.aleng.shared.errors.BigArithmetic;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.values.BigInt;
import org.aleng.shared.values.Numbers;

/** What holds for all three forms of a number: a {@code Long}, a {@link BigInt} and a {@code Double}. */
public final class Reals {
    /** As many digits as 2^23 bits hold, which keeps each operation to about a second. */
    public static final BigArithmetic INTEGERS =
            new BigArithmetic(2_525_223, "An integer cannot have more than about 2.5 million digits.", null);

    private Reals() {}

    public static boolean isNumber(Object value) {
        return value instanceof Long || value instanceof Double || value instanceof BigInt;
    }

    public static boolean isExactAsFloat(long value) {
        return Numbers.isSafe(value);
    }

    /** The value of text that spells a number, or null for an integer that is too large. */
    public static Object parse(String text) {
        if (Decimals.isFloat(text)) {
            return Double.parseDouble(text);
        }
        BigInteger whole = INTEGERS.read(text, 10);
        return whole == null ? null : BigInt.narrow(whole);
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
}
