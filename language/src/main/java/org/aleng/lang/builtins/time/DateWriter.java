package org.aleng.lang.builtins.time;

import com.oracle.truffle.api.strings.TruffleString;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.util.Locale;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.text.TextBuilder;

/** Writes a date by a {@link DatePattern}. Names are English whatever the machine's locale, so output is the same everywhere. */
final class DateWriter {
    private DateWriter() {}

    static TruffleString write(ZonedDateTime date, DatePattern pattern, LocatedNode at) {
        TextBuilder out = new TextBuilder(at);
        for (DatePattern.Part part : pattern.parts) {
            out.append(text(date, part));
        }
        return out.toText();
    }

    private static String text(ZonedDateTime date, DatePattern.Part part) {
        return switch (part.letter()) {
            case DatePattern.TEXT -> part.text();
            case 'a' -> DatePattern.WEEKDAYS[date.getDayOfWeek().getValue() - 1].substring(0, 3);
            case 'A' -> DatePattern.WEEKDAYS[date.getDayOfWeek().getValue() - 1];
            case 'b' -> DatePattern.MONTHS[date.getMonthValue() - 1].substring(0, 3);
            case 'B' -> DatePattern.MONTHS[date.getMonthValue() - 1];
            case 'p' -> date.getHour() < 12 ? "AM" : "PM";
            case 'P' -> date.getHour() < 12 ? "am" : "pm";
            case 'z' -> date.getOffset().getId().replace("Z", "+00:00").replace(":", part.flag() == ':' ? ":" : "");
            case 'Z' -> abbreviation(date);
            default -> padded(number(date, part.letter()), part);
        };
    }

    static String abbreviation(ZonedDateTime date) {
        return DateTimeFormatter.ofPattern("z", Locale.US).format(date);
    }

    private static long number(ZonedDateTime date, char letter) {
        int weekday = date.getDayOfWeek().getValue();
        return switch (letter) {
            case 'C' -> Math.floorDiv(date.getYear(), 100);
            case 'd' -> date.getDayOfMonth();
            case 'f' -> date.get(ChronoField.MICRO_OF_SECOND);
            case 'g' -> Math.floorMod(date.get(IsoFields.WEEK_BASED_YEAR), 100);
            case 'G' -> date.get(IsoFields.WEEK_BASED_YEAR);
            case 'H' -> date.getHour();
            case 'I' -> date.get(ChronoField.CLOCK_HOUR_OF_AMPM);
            case 'j' -> date.getDayOfYear();
            case 'm' -> date.getMonthValue();
            case 'M' -> date.getMinute();
            case 's' -> date.toEpochSecond();
            case 'S' -> date.getSecond();
            case 'u' -> weekday;
            case 'U' -> (date.getDayOfYear() + 6 - weekday % 7) / 7;
            case 'V' -> date.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR);
            case 'w' -> weekday % 7;
            case 'W' -> (date.getDayOfYear() + 7 - weekday) / 7;
            case 'y' -> Math.floorMod(date.getYear(), 100);
            default -> date.getYear();
        };
    }

    private static String padded(long number, DatePattern.Part part) {
        String digits = Long.toString(Math.abs(number));
        int missing = part.flag() == '-' ? 0 : Math.max(0, DatePattern.width(part.letter()) - digits.length());
        return (number < 0 ? "-" : "") + (part.flag() == '_' ? " " : "0").repeat(missing) + digits;
    }
}
