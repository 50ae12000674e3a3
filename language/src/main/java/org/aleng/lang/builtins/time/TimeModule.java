package org.aleng.lang.builtins.time;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.Year;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.aleng.lang.builtins.options.Options;
import org.aleng.lang.values.AlengMap;
import org.aleng.lang.values.Records;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.library.Builtin;
import org.aleng.shared.library.BuiltinNode;
import org.aleng.shared.library.Library;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Strings;

/** {@code std/time}. */
public final class TimeModule {
    public static final Library LIBRARY = new Library(
            "std/time",
            "Clocks and dates. A time is a number of seconds. A zone is a name such as `\"Europe/Paris\"`, an offset such as `\"+05:30\"`, or"
                    + " `\"local\"`; left out, it is UTC. A time of day that a zone's clocks skip moves forward with them, and one that"
                    + " they repeat means its first turn. [Dates](dates.md) lists the fields of patterns.",
            List.of(TimeModuleFactory.getFactories()));

    private static final String[] PARTS = {"year", "month", "day", "hour", "minute", "second", "weekday"};

    private TimeModule() {}

    private static final class PartMaps {
        final Records maps;

        PartMaps(LocatedNode at) {
            maps = new Records(Arrays.stream(PARTS).map(Strings::of).toList(), at);
        }
    }

    @Builtin(
            signature = "Clock()",
            returns = "Number",
            help = "Gives a time that never runs backwards, for measuring how long something takes.")
    abstract static class Monotonic extends BuiltinNode.Nullary {
        @Specialization
        static double clock() {
            return System.nanoTime() / 1e9;
        }
    }

    @Builtin(signature = "Now()", returns = "Number", help = "Gives the seconds since the start of 1970 in UTC.")
    abstract static class Now extends BuiltinNode.Nullary {
        @Specialization
        static double now() {
            return System.currentTimeMillis() / 1e3;
        }
    }

    @Builtin(
            signature = "Sleep(seconds: Number)",
            returns = "Null",
            help = "Waits. What has been printed is shown first.")
    abstract static class Sleep extends BuiltinNode.Unary {
        @Specialization
        Object sleep(double seconds) {
            if (!(seconds >= 0)) {
                throw fail(ErrorKind.VALUE, "Cannot sleep for {} seconds.", seconds);
            }
            context().console().sleep(seconds, this);
            return Null.VALUE;
        }
    }

    @Builtin(
            signature = "Format(seconds: Number, pattern?: String, zone?: String)",
            returns = "String",
            help =
                    "Writes a time by a pattern such as `\"%d %b %Y, %H:%M\"`. Without one it is ISO 8601, to the millisecond, as in `2030-01-31T08:15:00Z`.")
    abstract static class Format extends BuiltinNode.Ternary {
        @Specialization
        @TruffleBoundary
        TruffleString format(double seconds, Object pattern, Object zone) {
            if (pattern instanceof TruffleString source) {
                return DateWriter.write(Dates.of(seconds, zone, this), DatePattern.of(source, this), this);
            }
            Instant instant = Instant.ofEpochMilli(Math.round(Dates.checked(seconds, this) * 1e3));
            ZoneOffset offset = Dates.zone(zone, this).getRules().getOffset(instant);
            return Strings.of(
                    instant.plusSeconds(offset.getTotalSeconds()).toString().replace("Z", offset.getId()));
        }
    }

    @Builtin(
            signature = "Parse(text: String, pattern?: String, zone?: String)",
            returns = "Number",
            help =
                    "Reads a time by a pattern, or without one in any spelling of ISO 8601. The zone counts if the text has no offset.")
    abstract static class Parse extends BuiltinNode.Ternary {
        @Specialization
        @TruffleBoundary
        Object parse(TruffleString text, Object pattern, Object zone) {
            ZoneId otherwise = Dates.zone(zone, this);
            try {
                return Dates.seconds(
                        pattern instanceof TruffleString source
                                ? DateReader.read(Strings.toJava(text), DatePattern.of(source, this), otherwise, this)
                                : IsoParser.parse(Strings.toJava(text), otherwise));
            } catch (DateTimeException e) {
                throw pattern instanceof TruffleString
                        ? fail(
                                ErrorKind.VALUE,
                                "{value} does not fit the pattern {value}: {}.",
                                text,
                                pattern,
                                Dates.reason(e))
                        : fail(ErrorKind.VALUE, "{value} is not an ISO 8601 date or time.", text)
                                .hint("Write it as in 2030-01-31 or 2030-01-31T08:15:00+01:00, or give a pattern ("
                                        + Dates.reason(e) + ").");
            }
        }
    }

    @Builtin(
            signature = "Parts(seconds: Number, zone?: String)",
            returns = "Map",
            help =
                    "Gives a map of the time's `year`, `month`, `day`, `hour`, `minute`, whole `second` and `weekday`, which is 1 for Monday and 7 for Sunday.")
    abstract static class Parts extends BuiltinNode.Binary {

        @Specialization
        @TruffleBoundary
        AlengMap parts(double seconds, Object zone) {
            ZonedDateTime date = Dates.of(seconds, zone, this);
            return context()
                    .state(PartMaps.class, () -> new PartMaps(this))
                    .maps
                    .make(new Object[] {
                        date.getYear(),
                        date.getMonthValue(),
                        date.getDayOfMonth(),
                        date.getHour(),
                        date.getMinute(),
                        date.getSecond(),
                        date.getDayOfWeek().getValue()
                    });
        }
    }

    @Builtin(
            signature = "FromParts(parts: Map, zone?: String)",
            returns = "Number",
            help =
                    "Gives the time for a map as from `Parts`. Only `year` is needed, and `weekday` is not read. A date that does not exist is a `ValueError`.")
    abstract static class FromParts extends BuiltinNode.Binary {
        @Specialization
        @TruffleBoundary
        Object join(AlengMap given, Object zone) {
            Options parts = Options.of("FromParts", given, this, PARTS);
            if (!parts.has("year")) {
                throw fail(ErrorKind.VALUE, "'FromParts' needs a 'year'.");
            }
            double second = parts.number("second", 0);
            if (!(second >= 0 && second < 60)) {
                throw parts.wrongValue("second", "a number from 0 to below 60");
            }
            try {
                LocalDateTime local = LocalDateTime.of(
                        parts.whole("year", Year.MIN_VALUE, 0),
                        parts.whole("month", 1, 1),
                        parts.whole("day", 1, 1),
                        parts.whole("hour", 0, 0),
                        parts.whole("minute", 0, 0));
                return Dates.seconds(local.plusNanos(Math.round(second * 1e9))
                        .atZone(Dates.zone(zone, this))
                        .toInstant());
            } catch (DateTimeException e) {
                throw fail(ErrorKind.VALUE, "{value} is not a date: {}.", given, Dates.reason(e));
            }
        }
    }

    @Builtin(
            signature = "AddDays(seconds: Number, days: Number, zone?: String)",
            returns = "Number",
            help = "Moves by whole days of the zone's calendar, so the time of day stays when the clocks change.")
    abstract static class AddDays extends BuiltinNode.Ternary {
        @Specialization
        Object add(double seconds, double days, Object zone) {
            return moved(seconds, days, ChronoUnit.DAYS, zone, this);
        }
    }

    @Builtin(
            signature = "AddMonths(seconds: Number, months: Number, zone?: String)",
            returns = "Number",
            help = "Moves by whole months, as `AddDays` does. A day that the new month lacks becomes its last.")
    abstract static class AddMonths extends BuiltinNode.Ternary {
        @Specialization
        Object add(double seconds, double months, Object zone) {
            return moved(seconds, months, ChronoUnit.MONTHS, zone, this);
        }
    }

    @TruffleBoundary
    private static Object moved(double seconds, double count, ChronoUnit unit, Object zone, LocatedNode at) {
        if (count != Math.rint(count) || Math.abs(count) > Integer.MAX_VALUE) {
            throw at.fail(
                            ErrorKind.VALUE,
                            "Cannot add {} {}.",
                            count,
                            unit.toString().toLowerCase(Locale.ROOT))
                    .hint("Calendars move in whole steps. Add seconds with '+'.");
        }
        return Dates.seconds(
                Dates.of(seconds, zone, at).plus((long) count, unit).toInstant());
    }
}
