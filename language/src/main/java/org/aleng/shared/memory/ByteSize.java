package org.aleng.shared.memory;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Amounts of memory, written as the JVM's own flags write them. */
public final class ByteSize {
    private static final String UNITS = "kmg";
    private static final Pattern FORM = Pattern.compile("(\\d{1,18})\\s*(?:([kmg])i?)?b?");

    private ByteSize() {}

    public static long parse(String text) {
        Matcher size = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (size.matches()) {
            long number = Long.parseLong(size.group(1));
            int shift = size.group(2) == null ? 0 : 10 * (UNITS.indexOf(size.group(2)) + 1);
            if (number <= 1L << (50 - shift) && number << shift >= 1 << 16) {
                return number << shift;
            }
        }
        throw new IllegalArgumentException(
                "MaxMemory takes a size of at least 64k, such as 512k, 32m or 2g, but got '" + text + "'.");
    }

    static String describe(long bytes) {
        int power = Math.min(Long.numberOfTrailingZeros(bytes) / 10, UNITS.length());
        return (bytes >> (10 * power)) + " "
                + List.of("bytes", "KB", "MB", "GB").get(power);
    }
}
