package org.aleng.lang.text;

import com.oracle.truffle.api.strings.TruffleString;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.aleng.lang.numbers.LostDigits;
import org.aleng.lang.syntax.FieldSpec;
import org.aleng.lang.values.Printer;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.errors.Messages;
import org.aleng.shared.text.Characters;
import org.aleng.shared.text.TextBuilder;
import org.aleng.shared.values.BigInt;
import org.aleng.shared.values.Numbers;
import org.aleng.shared.values.Strings;

/** Writes a value into a field of a {@link Template}. It rounds a number's true value, as C does, and the same in every locale. */
final class FieldWriter {
    private static final int USUAL_PLACES = 6;
    private static final long[] POWERS = {
        1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000
    };

    private FieldWriter() {}

    static void write(TextBuilder out, FieldSpec field, Object value, LocatedNode at) {
        if (field.kind() == 's') {
            writeText(out, field, value, at);
        } else if (!Numbers.isNumber(value)) {
            throw at.fail(ErrorKind.TYPE, Messages.WRONG_ARGUMENT, "Format", "a Number", "%" + field.spelling(), value);
        } else if (field.grouped() || !writeQuickly(out, field, value)) {
            boolean finite = !(value instanceof Double real) || Double.isFinite(real);
            String digits = finite ? digits(field, value, at) : Numbers.print(Math.abs((Double) value));
            boolean negative = Numbers.toDouble(value) < 0 && !digits.chars().allMatch(c -> "0.,".indexOf(c) >= 0);
            int after = begin(out, field, negative, digits.length(), finite);
            out.append(digits);
            out.repeat(' ', after);
        }
    }

    private static void writeText(TextBuilder out, FieldSpec field, Object value, LocatedNode at) {
        if (field.width() == 0 && field.precision() < 0) {
            Printer.append(out, value, at);
            return;
        }
        Characters text =
                Characters.of(value instanceof TruffleString own ? own : Strings.of(Printer.print(value, at)));
        int length = field.precision() < 0 ? text.length() : Math.min(text.length(), field.precision());
        out.repeat(' ', field.leftAligned() ? 0 : field.width() - length);
        out.append(text, 0, length);
        out.repeat(' ', field.leftAligned() ? field.width() - length : 0);
    }

    /** Serves the usual {@code %d} and {@code %.2f} in longs, and says whether it could. */
    private static boolean writeQuickly(TextBuilder out, FieldSpec field, Object value) {
        int places = field.kind() == 'f' ? places(field) : 0;
        if (!Numbers.isPlain(value) || (field.kind() != 'f' && field.kind() != 'd') || places >= POWERS.length) {
            return false;
        }
        double number = Numbers.plainToDouble(value);
        double scaled = field.kind() == 'f' ? Math.abs(number) * (double) POWERS[places] : Math.floor(Math.abs(number));
        double rounded = Math.rint(scaled);
        // The product may be half a unit in its last place off, which matters only next to a tie.
        if (!(0.5 - Math.abs(scaled - rounded) > Math.ulp(scaled))) {
            return false;
        }
        long whole = (long) rounded / POWERS[places];
        long fraction = (long) rounded - whole * POWERS[places];
        int after = begin(
                out,
                field,
                number < 0 && rounded != 0,
                TextBuilder.digitCount(whole) + (places == 0 ? 0 : places + 1),
                true);
        out.appendWhole(whole);
        if (places > 0) {
            out.appendCode('.');
            out.repeat('0', places - TextBuilder.digitCount(fraction));
            out.appendWhole(fraction);
        }
        out.repeat(' ', after);
        return true;
    }

    /** Writes what stands before so many digits, and gives the number of spaces that follow them. */
    private static int begin(TextBuilder out, FieldSpec field, boolean negative, int digits, boolean takesZeroes) {
        char sign = negative ? '-' : field.sign();
        int padding = field.width() - digits - (sign == 0 ? 0 : 1);
        boolean zeroes = takesZeroes && field.zeroes() && !field.leftAligned();
        out.repeat(' ', zeroes || field.leftAligned() ? 0 : padding);
        out.repeat(sign, sign == 0 ? 0 : 1);
        out.repeat('0', zeroes ? padding : 0);
        return field.leftAligned() ? padding : 0;
    }

    private static int places(FieldSpec field) {
        return field.precision() < 0 ? USUAL_PLACES : field.precision();
    }

    /** Of a finite number, without its sign. */
    private static String digits(FieldSpec field, Object value, LocatedNode at) {
        int places = places(field);
        if (field.kind() == 'f' || field.kind() == 'e') {
            BigDecimal size =
                    (value instanceof Double real ? new BigDecimal(real) : new BigDecimal(BigInt.widen(value))).abs();
            return field.kind() == 'f'
                    ? group(size.setScale(places, RoundingMode.HALF_EVEN).toPlainString(), field)
                    : String.format(
                            Locale.ROOT,
                            "%." + places + "e",
                            size.round(new MathContext(places + 1, RoundingMode.HALF_EVEN)));
        } else if (value instanceof Double real) {
            LostDigits.check(real, "%" + field.spelling(), at);
        }
        BigInteger size = BigInt.widen(value).abs();
        return switch (field.kind()) {
            case 'x' -> size.toString(16);
            case 'X' -> size.toString(16).toUpperCase(Locale.ROOT);
            case 'o' -> size.toString(8);
            case 'b' -> size.toString(2);
            default -> group(BigInt.print(size, at), field);
        };
    }

    private static String group(String digits, FieldSpec field) {
        if (!field.grouped()) {
            return digits;
        }
        int point = digits.contains(".") ? digits.indexOf('.') : digits.length();
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < point; i++) {
            out.append(i > 0 && (point - i) % 3 == 0 ? "," : "").append(digits.charAt(i));
        }
        return out.append(digits, point, digits.length()).toString();
    }
}
