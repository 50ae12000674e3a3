package org.aleng.builtins;

import com.oracle.truffle.api.TruffleSafepoint;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aleng.nodes.LocatedNode;
import org.aleng.runtime.Numbers;
import org.aleng.runtime.errors.ErrorKind;
import org.aleng.runtime.errors.Messages;
import org.aleng.values.Printer;

/** Does the work of {@code Format}. It rounds a number's exact value, as C does, and the same in every locale. */
final class Template {
    private static final Pattern FIELD = Pattern.compile("%([-+ 0,]*+)(\\d{1,9})?+(?:\\.(\\d{1,3}))?+(.?)");

    private Template() {}

    static String fill(String template, Object[] values, LocatedNode at) {
        StringBuilder out = new StringBuilder();
        Matcher field = FIELD.matcher(template);
        int position = 0;
        int used = 0;
        while (field.find()) {
            TruffleSafepoint.poll(at);
            out.append(template, position, field.start());
            position = field.end();
            if (field.group().equals("%%")) {
                out.append('%');
            } else if (field.group(4).isEmpty() || !"sdixXobfe".contains(field.group(4))) {
                throw at.fail(ErrorKind.VALUE, "'Format' does not know the field '{}'.", field.group())
                        .hint("The fields are %s, %d, %f, %e, %x, %o and %b. For a percent sign, write %%.");
            } else if (used == values.length) {
                throw at.fail(ErrorKind.VALUE, "'Format' has no value left for the field '{}'.", field.group());
            } else {
                append(field, values[used++], out, at);
            }
        }
        if (used < values.length) {
            throw at.fail(
                    ErrorKind.VALUE,
                    "'Format' got {}, but its template has {}.",
                    Messages.count(values.length, "value"),
                    Messages.count(used, "field"));
        }
        String text = out.append(template, position, template.length()).toString();
        at.limits().checkString(text.codePointCount(0, text.length()), at);
        return text;
    }

    private static void append(Matcher field, Object value, StringBuilder out, LocatedNode at) {
        String flags = field.group(1);
        int precision = field.group(3) == null ? -1 : Integer.parseInt(field.group(3));
        char kind = field.group(4).charAt(0);
        String sign = "";
        String text;
        boolean zeroes = false;
        if (kind == 's') {
            text = Printer.print(value, at);
            if (precision >= 0 && text.codePointCount(0, text.length()) > precision) {
                text = text.substring(0, text.offsetByCodePoints(0, precision));
            }
        } else if (Numbers.isNumber(value)) {
            double number = Numbers.toDouble(value);
            boolean finite = Double.isFinite(number);
            text = finite
                    ? digits(new BigDecimal(Math.abs(number)), kind, precision, flags.contains(","))
                    : Numbers.print(Math.abs(number));
            boolean negative = number < 0 && (!finite || !text.matches("[0.,]*"));
            sign = negative ? "-" : flags.contains("+") ? "+" : flags.contains(" ") ? " " : "";
            zeroes = finite && flags.contains("0");
        } else {
            throw at.fail(ErrorKind.TYPE, Messages.WRONG_ARGUMENT, "Format", "a Number", field.group(), value);
        }
        int width = field.group(2) == null ? 0 : Integer.parseInt(field.group(2));
        int padding = Math.max(0, width - sign.length() - text.codePointCount(0, text.length()));
        at.limits().checkString((long) out.length() + padding + text.length(), at);
        if (flags.contains("-")) {
            out.append(sign).append(text).append(" ".repeat(padding));
        } else {
            out.append(zeroes ? sign + "0".repeat(padding) : " ".repeat(padding) + sign)
                    .append(text);
        }
    }

    private static String digits(BigDecimal size, char kind, int precision, boolean grouped) {
        int places = precision < 0 ? 6 : precision;
        return switch (kind) {
            case 'f' -> group(size.setScale(places, RoundingMode.HALF_EVEN).toPlainString(), grouped);
            case 'e' ->
                String.format(
                        Locale.ROOT,
                        "%." + places + "e",
                        size.round(new MathContext(places + 1, RoundingMode.HALF_EVEN)));
            case 'x' -> size.toBigInteger().toString(16);
            case 'X' -> size.toBigInteger().toString(16).toUpperCase(Locale.ROOT);
            case 'o' -> size.toBigInteger().toString(8);
            case 'b' -> size.toBigInteger().toString(2);
            default -> group(size.toBigInteger().toString(), grouped);
        };
    }

    private static String group(String digits, boolean grouped) {
        StringBuilder out = new StringBuilder(digits);
        int point = digits.contains(".") ? digits.indexOf('.') : digits.length();
        for (int i = point - 3; grouped && i > 0; i -= 3) {
            out.insert(i, ',');
        }
        return out.toString();
    }
}
