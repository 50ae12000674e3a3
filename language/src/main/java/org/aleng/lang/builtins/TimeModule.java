package org.aleng.lang.builtins;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.library.Builtin;
import org.aleng.shared.library.BuiltinNode;
import org.aleng.shared.library.Library;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Numbers;
import org.aleng.shared.values.Strings;

/** {@code std/time}. */
final class TimeModule {
    static final Library LIBRARY = new Library(
            "std/time", "Clocks and dates. A time is a number of seconds.", List.of(TimeModuleFactory.getFactories()));

    private TimeModule() {}

    @Builtin(
            signature = "Clock()",
            help = "Gives a time that never runs backwards, for measuring how long something takes.")
    abstract static class Monotonic extends BuiltinNode.Nullary {
        @Specialization
        static double clock() {
            return System.nanoTime() / 1e9;
        }
    }

    @Builtin(signature = "Now()", help = "Gives the seconds since the start of 1970 in UTC.")
    abstract static class Now extends BuiltinNode.Nullary {
        @Specialization
        static double now() {
            return System.currentTimeMillis() / 1e3;
        }
    }

    @Builtin(signature = "Sleep(seconds: Number)", help = "Waits. What has been printed is shown first.")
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
            signature = "Format(seconds: Number)",
            help = "Writes a time from `Now` as ISO 8601 in UTC, to the millisecond, as in `2030-01-31T08:15:00Z`.")
    abstract static class Format extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        TruffleString format(double seconds) {
            if (!(Math.abs(seconds) < 1e15)) {
                throw fail(ErrorKind.VALUE, "{} is not a time that has a date.", seconds);
            }
            return Strings.of(Instant.ofEpochMilli(Math.round(seconds * 1e3)).toString());
        }
    }

    @Builtin(
            signature = "Parse(text: String)",
            help = "Reads an ISO 8601 date, with or without a time of day. Without an offset it is in UTC.")
    abstract static class Parse extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        Object parse(TruffleString text) {
            String written = StringMethods.trim(Strings.toJava(text)).replace(' ', 'T');
            // The JDK wants a colon in the offset, which ISO 8601 and `date +%z` do without.
            written = written.replaceFirst("(?<=:\\d\\d|\\.\\d{1,9})([+-]\\d\\d)(\\d\\d)$", "$1:$2");
            try {
                Instant instant = written.contains("T") || written.contains("t")
                        ? instantOf(DateTimeFormatter.ISO_DATE_TIME.parse(written))
                        : LocalDate.parse(written).atStartOfDay().toInstant(ZoneOffset.UTC);
                return Numbers.narrow(instant.getEpochSecond() + instant.getNano() / 1e9);
            } catch (DateTimeException e) {
                throw fail(ErrorKind.VALUE, "{value} is not an ISO 8601 date or time.", text)
                        .hint("Write it as in 2030-01-31, or 2030-01-31T08:15:00+01:00.");
            }
        }

        private static Instant instantOf(TemporalAccessor parsed) {
            boolean hasOffset = parsed.isSupported(ChronoField.OFFSET_SECONDS);
            return hasOffset ? Instant.from(parsed) : LocalDateTime.from(parsed).toInstant(ZoneOffset.UTC);
        }
    }
}
