package org.aleng.lang.builtins.time;

import com.oracle.truffle.api.strings.TruffleString;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.source.Suggestions;
import org.aleng.shared.values.Numbers;
import org.aleng.shared.values.Strings;

/** Between a script's seconds and zones and the JDK's dates. */
final class Dates {
    private static final ZoneId UTC = ZoneId.of("UTC");
    private static final double FURTHEST = 1e15;

    private Dates() {}

    /** A name, or {@link Null} for UTC. */
    static ZoneId zone(Object given, LocatedNode at) {
        if (!(given instanceof TruffleString written)) {
            return UTC;
        }
        String name = Strings.toJava(written);
        try {
            return name.equals("local") ? at.context().env().getTimeZone() : ZoneId.of(name);
        } catch (DateTimeException e) {
            throw at.fail(ErrorKind.VALUE, "{value} is not a time zone.", given).hintLazily(() -> advice(name));
        }
    }

    private static String advice(String name) {
        Set<String> known = new TreeSet<>(ZoneId.getAvailableZoneIds());
        String city = "/" + name.replace(' ', '_').toLowerCase(Locale.ROOT);
        for (String zone : known) {
            if (zone.toLowerCase(Locale.ROOT).endsWith(city)) {
                return "Did you mean '" + zone + "'?";
            }
        }
        return Objects.requireNonNullElse(
                Suggestions.didYouMean(name, known),
                "Write it as in \"Europe/Paris\", \"+05:30\", \"UTC\" or \"local\".");
    }

    /** To the microsecond, since a double holds no more of today's times. */
    static ZonedDateTime of(double seconds, Object zone, LocatedNode at) {
        double whole = Math.floor(checked(seconds, at));
        return Instant.ofEpochSecond((long) whole, Math.round((seconds - whole) * 1e6) * 1000)
                .atZone(zone(zone, at));
    }

    static double checked(double seconds, LocatedNode at) {
        if (!(Math.abs(seconds) < FURTHEST)) {
            throw at.fail(ErrorKind.VALUE, "{} is not a time that has a date.", seconds);
        }
        return seconds;
    }

    static Object seconds(Instant instant) {
        return Numbers.narrow(instant.getEpochSecond() + instant.getNano() / 1e9);
    }

    /** As ISO 8601 counts: the first week holds the 4th of January, and Monday is day 1. */
    static LocalDate ofWeek(int year, int week, int weekday) {
        LocalDate inFirstWeek = LocalDate.of(year, 1, 4);
        IsoFields.WEEK_OF_WEEK_BASED_YEAR
                .rangeRefinedBy(inFirstWeek)
                .checkValidValue(week, IsoFields.WEEK_OF_WEEK_BASED_YEAR);
        return inFirstWeek.plusWeeks(week - 1).with(ChronoField.DAY_OF_WEEK, weekday);
    }

    /** 24:00 is the day's end. Times count no leap seconds, so one of those is the next minute's first. */
    static long nanosOfDay(int hour, int minute, int second, long nanos) {
        if (hour == 24 && minute == 0 && second == 0 && nanos == 0) {
            return Duration.ofDays(1).toNanos();
        }
        // Zones differ from UTC by quarters of an hour.
        int leap = second == 60 && minute % 15 == 14 ? 1 : 0;
        return LocalTime.of(hour, minute, second - leap).toNanoOfDay()
                + Duration.ofSeconds(leap).toNanos()
                + nanos;
    }

    /** The JDK's complaint, to follow a colon. */
    static String reason(RuntimeException e) {
        String text = e.getMessage().replaceAll("Of(Year|Month|Day|Week\\w*|Hour|Minute)\\b", "");
        return Character.toLowerCase(text.charAt(0)) + text.substring(1);
    }
}
