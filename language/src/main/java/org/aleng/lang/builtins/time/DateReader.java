package org.aleng.lang.builtins.time;

import com.oracle.truffle.api.TruffleSafepoint;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAdjusters;
import java.util.Arrays;
import java.util.List;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.source.Scanner;

/** Reads a date by a {@link DatePattern}. What the pattern leaves out is taken from the start of 1970. */
final class DateReader {
    private static final int LONGEST_SECONDS = 15;

    /** As POSIX has it, two digits mean a year from 1969 to 2068. */
    private static final int FIRST_SHORT_YEAR = 1969;

    private final DateText text;

    /** What has been read, by its field's letter, or -1. */
    private final int[] fields = new int['z' + 1];

    private long nanos;
    private Long epochSeconds;
    private ZoneOffset offset;
    private String zoneName;

    private DateReader(String written) {
        text = new DateText(written);
        Arrays.fill(fields, -1);
    }

    /** The zone counts if the text names neither an offset nor a zone. */
    static Instant read(String written, DatePattern pattern, ZoneId zone, LocatedNode at) {
        DateReader reader = new DateReader(written);
        for (DatePattern.Part part : pattern.parts) {
            TruffleSafepoint.poll(at);
            reader.take(part);
        }
        reader.text.expectEnd();
        return reader.instant(zone);
    }

    private void take(DatePattern.Part part) {
        char letter = part.letter();
        switch (letter) {
            case DatePattern.TEXT -> literal(part.text());
            case 'a', 'A' -> fields['u'] = name(DatePattern.WEEKDAYS, "a weekday");
            case 'b', 'B' -> fields['m'] = name(DatePattern.MONTHS, "a month");
            case 'p', 'P' -> fields['p'] = text.skip("AM") ? 0 : text.skip("PM") ? 12 : missing("AM or PM");
            case 'f' -> nanos = text.digitsAhead() > 0 ? text.fraction() : missing("a digit");
            case 's' -> epochSeconds = (text.sign() < 0 ? -1 : 1) * text.number(1, LONGEST_SECONDS);
            case 'Y', 'G' -> fields[letter] = text.digits(4);
            case 'Z' -> zoneName = text.zoneName();
            case 'z' -> {
                offset = text.offset();
                if (offset == null) {
                    throw text.expected("an offset");
                }
            }
            default -> {
                text.skipSpace();
                fields[letter] = (int) text.number(1, DatePattern.width(letter));
            }
        }
    }

    /** A space stands for any number of them. */
    private void literal(String expected) {
        for (int i = 0; i < expected.length(); i++) {
            if (Scanner.isSpace(expected.charAt(i))) {
                text.skipSpace();
            } else {
                text.expect(expected.substring(i, i + 1));
            }
        }
    }

    /** Whole or as its first three letters. Gives its number from 1. */
    private int name(String[] names, String what) {
        for (int i = 0; i < names.length; i++) {
            if (text.skip(names[i].substring(0, 3))) {
                text.skip(names[i].substring(3));
                return i + 1;
            }
        }
        return missing(what);
    }

    private int missing(String what) {
        throw text.expected(what);
    }

    private int field(char letter, int otherwise) {
        return has(letter) ? fields[letter] : otherwise;
    }

    private boolean has(char letter) {
        return fields[letter] >= 0;
    }

    private Instant instant(ZoneId zone) {
        if (epochSeconds != null) {
            return Instant.ofEpochSecond(epochSeconds, nanos);
        }
        int hour = has('I')
                ? ChronoField.CLOCK_HOUR_OF_AMPM.checkValidIntValue(fields['I']) % 12 + field('p', 0)
                : field('H', 0);
        if (fields['p'] == 12 && hour < 12) {
            throw new DateTimeException("%H counts 24 hours, so PM needs %I");
        }
        LocalDateTime local =
                date().atStartOfDay().plusNanos(Dates.nanosOfDay(hour, field('M', 0), field('S', 0), nanos));
        return (offset == null && zoneName != null
                        ? inNamedZone(local, zone)
                        : local.atZone(offset != null ? offset : zone))
                .toInstant();
    }

    private LocalDate date() {
        int year = field('Y', fullYear('y', 1970));
        int weekday = has('w') ? (fields['w'] == 0 ? 7 : fields['w']) : field('u', 1);
        if (has('j')) {
            return LocalDate.ofYearDay(year, fields['j']);
        } else if (has('V') && !has('d')) {
            return Dates.ofWeek(field('G', fullYear('g', year)), fields['V'], weekday);
        } else if ((has('U') || has('W')) && !has('d')) {
            DayOfWeek first = has('U') ? DayOfWeek.SUNDAY : DayOfWeek.MONDAY;
            return LocalDate.of(year, 1, 1)
                    .with(TemporalAdjusters.nextOrSame(first))
                    .plusWeeks(field('U', fields['W']) - 1)
                    .with(TemporalAdjusters.nextOrSame(DayOfWeek.of(weekday)));
        }
        return LocalDate.of(year, field('m', 1), field('d', 1));
    }

    private int fullYear(char letter, int otherwise) {
        if (has('C')) {
            return fields['C'] * 100 + field(letter, 0);
        }
        return has(letter) ? FIRST_SHORT_YEAR + Math.floorMod(fields[letter] - FIRST_SHORT_YEAR, 100) : otherwise;
    }

    /** An abbreviation means different things around the world, so it must be one of the given zone's. */
    private ZonedDateTime inNamedZone(LocalDateTime local, ZoneId zone) {
        if (zoneName.contains("/") || zoneName.matches("Z|(UTC|GMT)([+-].*)?|[+-].*")) {
            return local.atZone(ZoneId.of(zoneName));
        }
        for (ZonedDateTime date : List.of(local.atZone(zone), local.atZone(zone).withLaterOffsetAtOverlap())) {
            if (DateWriter.abbreviation(date).equalsIgnoreCase(zoneName)) {
                return date;
            }
        }
        throw new DateTimeException("the abbreviation needs a zone that uses it on that day, as the third argument");
    }
}
