package org.aleng.dialects.axe;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.strings.TruffleString;
import org.aleng.dialects.common.ForeignValues;
import org.aleng.shared.calls.Callable;
import org.aleng.shared.calls.Closure;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.values.Numbers;
import org.aleng.shared.values.Strings;

/** Turns values into the text that {@code print} writes. */
final class Printer {
    private Printer() {}

    /** The node may be null. */
    @TruffleBoundary
    static String print(Object value, LocatedNode at) {
        if (value instanceof TruffleString text) {
            return Strings.toJava(text);
        }
        StringBuilder out = new StringBuilder();
        write(value, out, at);
        return out.toString();
    }

    private static void write(Object value, StringBuilder out, LocatedNode at) {
        if (AxeType.of(value) == AxeType.LIST) {
            AxeList list = AxeList.from(value, at);
            out.append('[');
            for (int i = 0; i < list.size(); i++) {
                write(list.get(i), out.append(i == 0 ? "" : ", "), at);
                TruffleSafepoint.poll(at);
                AxeLanguage.get(at).limits().checkString(out.length(), at);
            }
            out.append(']');
        } else {
            out.append(atom(value, AxeLanguage.get(at)));
        }
    }

    private static String atom(Object value, AxeLanguage language) {
        if (value instanceof TruffleString text) {
            return '"' + Strings.toJava(text) + '"';
        } else if (value instanceof Double number) {
            return number(number);
        } else if (value instanceof Callable function && function.language().equals(language)) {
            return function instanceof Closure closure
                    ? "<function(" + String.join(", ", closure.template().parameters()) + ")>"
                    : "<native-fn:" + function.name() + ">";
        }
        return value instanceof Long || value instanceof Boolean ? value.toString() : ForeignValues.display(value);
    }

    private static String number(double value) {
        if (Double.isNaN(value)) {
            return "NaN";
        }
        String sign = Math.copySign(1, value) < 0 ? "-" : "";
        if (value == 0 || Double.isInfinite(value)) {
            return sign + (value == 0 ? "0" : "inf");
        }
        return sign + Numbers.digits(Math.abs(value)).plain();
    }
}
