package org.aleng.lang.builtins.time;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;

/** Reads ISO 8601 with or without its punctuation, and the near misses that databases and logs write. */
final class IsoParser {
    private static final int LONGEST_YEAR = 9;

    private IsoParser() {}

    /** The zone counts if the text names neither an offset nor a zone. */
    static Instant parse(String written, ZoneId zone) {
        DateText text = new DateText(written);
        LocalDateTime local = date(text).atStartOfDay();
        // Fourteen digits in a row are a date and a time, but ten are more likely seconds since 1970.
        if (text.skip("T") || text.digitsAhead() == 6 || (text.skipSpace() && text.digitsAhead() > 0)) {
            local = local.plusNanos(time(text));
        }
        text.skipSpace();
        ZoneOffset offset = text.offset();
        ZoneId named = zone;
        if (text.skip("[")) {
            named = ZoneId.of(text.zoneName());
            text.expect("]");
        } else if (offset != null && text.skipSpace()) {
            // Go writes the zone's abbreviation after the offset.
            text.skipCapitals();
        }
        text.expectEnd();
        return local.atZone(offset != null ? offset : named).toInstant();
    }

    private static LocalDate date(DateText text) {
        int sign = text.sign();
        int year = sign == 0 ? text.digits(4) : sign * (int) text.number(4, LONGEST_YEAR);
        boolean hyphens = text.skip("-");
        if (text.skip("W")) {
            int week = text.digits(2);
            return Dates.ofWeek(year, week, (hyphens ? text.skip("-") : text.digitsAhead() > 0) ? text.digits(1) : 1);
        } else if (text.digitsAhead() == 3) {
            return LocalDate.ofYearDay(year, text.digits(3));
        } else if (!hyphens && !text.hasMore()) {
            return LocalDate.of(year, 1, 1);
        }
        int month = text.digits(2);
        if (hyphens && !text.hasMore()) {
            return LocalDate.of(year, month, 1);
        } else if (hyphens) {
            text.expect("-");
        }
        return LocalDate.of(year, month, text.digits(2));
    }

    /** In nanoseconds from midnight. The last unit that is written may have a fraction. */
    private static long time(DateText text) {
        int[] clock = {text.digits(2), 0, 0};
        int unitSeconds = 3600;
        boolean colons = text.sees(':');
        for (int i = 1; i < clock.length && (colons ? text.skip(":") : text.digitsAhead() > 0); i++) {
            clock[i] = text.digits(2);
            unitSeconds /= 60;
        }
        long nanos = text.skip(".") || text.skip(",") ? text.fraction() * unitSeconds : 0;
        return Dates.nanosOfDay(clock[0], clock[1], clock[2], nanos);
    }
}
