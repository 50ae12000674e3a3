package org.aleng.dialects.alang.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.strings.TruffleString;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HashSet;
import java.util.Set;
import org.aleng.dialects.common.ForeignValues;
import org.aleng.shared.ScriptLanguage;
import org.aleng.shared.calls.Callable;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.storage.Namespace;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Strings;

/** The printed forms of Alang's values. */
public final class Printer {
    private static final int PRECISION = 6;

    private final ScriptLanguage language;
    private final LocatedNode at;
    private final StringBuilder out = new StringBuilder();
    private final Set<AlangArray> open = new HashSet<>();

    private Printer(ScriptLanguage language, LocatedNode at) {
        this.language = language;
        this.at = at;
    }

    /** The node may be null. */
    @TruffleBoundary
    public static String print(ScriptLanguage language, Object value, LocatedNode at) {
        if (value instanceof TruffleString text) {
            return Strings.toJava(text);
        } else if (value instanceof Long whole) {
            return whole.toString();
        } else if (value instanceof Double real) {
            return general(real);
        } else if (value instanceof Boolean truth) {
            return truth ? "True" : "False";
        } else if (value instanceof AlangArray array) {
            Printer printer = new Printer(language, at);
            printer.append(array);
            return printer.out.toString();
        } else if (value instanceof Callable routine && routine.language() == language) {
            return "<Routine " + routine.name() + ">";
        } else if (value instanceof Namespace module && module.language() == language) {
            return "<Module " + module.name() + ">";
        }
        return value == Null.VALUE ? "Null" : ForeignValues.display(value);
    }

    /** As C's {@code %g}: six significant digits, less the zeros at their end. */
    private static String general(double value) {
        String sign = Math.copySign(1, value) < 0 ? "-" : "";
        if (Double.isNaN(value)) {
            return "nan";
        } else if (value == 0 || Double.isInfinite(value)) {
            return sign + (value == 0 ? "0" : "inf");
        }
        BigDecimal rounded = new BigDecimal(Math.abs(value))
                .round(new MathContext(PRECISION, RoundingMode.HALF_EVEN))
                .stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent >= -4 && exponent < PRECISION) {
            return sign + rounded.toPlainString();
        }
        String mantissa = rounded.scaleByPowerOfTen(-exponent).toPlainString();
        return sign
                + mantissa
                + (exponent < 0 ? "e-" : "e+")
                + (Math.abs(exponent) < 10 ? "0" : "")
                + Math.abs(exponent);
    }

    private void append(AlangArray array) {
        if (!open.add(array)) {
            out.append("[...]");
            return;
        }
        out.append('[');
        for (int i = 0; i < array.size(); i++) {
            out.append(i == 0 ? "" : ", ");
            Object item = array.get(i);
            if (item instanceof AlangArray inner) {
                append(inner);
            } else {
                String text = print(language, item, at);
                out.append(item instanceof TruffleString ? Strings.quote(text) : text);
            }
            language.limits().checkString(out.length(), at);
            TruffleSafepoint.poll(at);
        }
        out.append(']');
        open.remove(array);
    }
}
