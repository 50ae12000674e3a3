package org.aleng.dialects.cicinlang.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.strings.TruffleString;
import org.aleng.dialects.common.ForeignValues;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.values.BigInt;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Numbers;
import org.aleng.shared.values.Strings;

/** Turns values into the text that {@code str} gives. Numbers look as they do in Python. */
public final class Printer {
    private Printer() {}

    /** The node may be null. */
    @TruffleBoundary
    public static String print(Object value, LocatedNode at) {
        if (value instanceof TruffleString text) {
            return Strings.toJava(text);
        } else if (value instanceof Long) {
            return value.toString();
        } else if (value instanceof Double number) {
            return Double.isNaN(number) ? "nan" : (Math.copySign(1, number) < 0 ? "-" : "") + size(Math.abs(number));
        } else if (value instanceof BigInt big) {
            return big.print(at);
        } else if (value == Null.VALUE) {
            return "None";
        }
        return ForeignValues.isFunction(value) ? "<Function object>" : ForeignValues.display(value);
    }

    private static String size(double size) {
        if (size == 0 || Double.isInfinite(size)) {
            return size == 0 ? "0.0" : "inf";
        }
        Numbers.Digits digits = Numbers.digits(size);
        int exponent = digits.point() - 1;
        if (exponent >= -4 && exponent < 16) {
            return digits.plain() + (digits.point() >= digits.digits().length() ? ".0" : "");
        }
        int distance = Math.abs(exponent);
        return digits.mantissa() + (exponent < 0 ? "e-" : "e+") + (distance < 10 ? "0" : "") + distance;
    }
}
