package org.aleng.lang.builtins;

import com.oracle.truffle.api.TruffleSafepoint;
import org.aleng.lang.values.Printer;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.errors.Messages;
import org.aleng.shared.values.Numbers;

/** Does the work of {@code Format}: reads each field of a template, and writes its value. */
final class Template {
    private static final String FLAGS = "-+ 0,";
    private static final String KINDS = "sdixXobfe";
    private static final int WIDTH_DIGITS = 9;
    private static final int PRECISION_DIGITS = 3;

    private final String template;
    private final LocatedNode at;
    private final StringBuilder out = new StringBuilder();
    private int position;

    /** The precision is -1 if there is none. */
    private record Field(String spelling, String flags, int width, int precision, char kind) {
        boolean has(char flag) {
            return flags.indexOf(flag) >= 0;
        }
    }

    private Template(String template, LocatedNode at) {
        this.template = template;
        this.at = at;
    }

    static String fill(String template, Object[] values, LocatedNode at) {
        return new Template(template, at).fill(values);
    }

    private String fill(Object[] values) {
        int used = 0;
        for (int start = template.indexOf('%'); start >= 0; start = template.indexOf('%', position)) {
            TruffleSafepoint.poll(at);
            out.append(template, position, start);
            Field field = readField(start);
            if (field.spelling.equals("%%")) {
                out.append('%');
            } else if (KINDS.indexOf(field.kind) < 0) {
                throw at.fail(ErrorKind.VALUE, "'Format' does not know the field '{}'.", field.spelling)
                        .hint("The fields are %s, %d, %f, %e, %x, %o and %b. For a percent sign, write %%.");
            } else if (used == values.length) {
                throw at.fail(ErrorKind.VALUE, "'Format' has no value left for the field '{}'.", field.spelling);
            } else {
                write(field, values[used++]);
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

    private Field readField(int start) {
        position = start + 1;
        while (FLAGS.indexOf(peek()) >= 0) {
            position++;
        }
        String flags = template.substring(start + 1, position);
        int width = readNumber(WIDTH_DIGITS);
        int precision = -1;
        if (peek() == '.') {
            position++;
            precision = readNumber(PRECISION_DIGITS);
        }
        char kind = peek();
        if (kind >= ' ') {
            position = template.offsetByCodePoints(position, 1);
        }
        return new Field(template.substring(start, position), flags, width, precision, kind);
    }

    private int readNumber(int mostDigits) {
        int number = 0;
        for (int digits = 0; digits < mostDigits && peek() >= '0' && peek() <= '9'; digits++) {
            number = number * 10 + (template.charAt(position++) - '0');
        }
        return number;
    }

    private char peek() {
        return position < template.length() ? template.charAt(position) : '\0';
    }

    private void write(Field field, Object value) {
        if (field.kind == 's') {
            String text = Printer.print(value, at);
            boolean cut = field.precision >= 0 && text.codePointCount(0, text.length()) > field.precision;
            pad(field, "", cut ? text.substring(0, text.offsetByCodePoints(0, field.precision)) : text, false);
        } else if (Numbers.isNumber(value)) {
            double number = Numbers.toDouble(value);
            boolean finite = Double.isFinite(number);
            String text = finite
                    ? FieldDigits.of(Math.abs(number), field.kind, field.precision, field.has(','))
                    : Numbers.print(Math.abs(number));
            boolean negative = number < 0 && !(finite && FieldDigits.areAllZero(text));
            String sign = negative ? "-" : field.has('+') ? "+" : field.has(' ') ? " " : "";
            pad(field, sign, text, finite && field.has('0'));
        } else {
            throw at.fail(ErrorKind.TYPE, Messages.WRONG_ARGUMENT, "Format", "a Number", field.spelling, value);
        }
    }

    private void pad(Field field, String sign, String text, boolean zeroes) {
        int padding = Math.max(0, field.width - sign.length() - text.codePointCount(0, text.length()));
        at.limits().checkString((long) out.length() + padding + text.length(), at);
        if (field.has('-')) {
            out.append(sign).append(text).append(" ".repeat(padding));
        } else if (zeroes) {
            out.append(sign).append("0".repeat(padding)).append(text);
        } else {
            out.append(" ".repeat(padding)).append(sign).append(text);
        }
    }
}
