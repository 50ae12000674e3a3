package org.aleng.launcher.options;

import java.util.Locale;

/**
 * What {@code --timeout} and {@code --max-memory} ask for.
 *
 * @param timeoutNanos 0 for no limit
 * @param heapBytes 0 for no limit
 */
public record Limits(long timeoutNanos, String timeoutText, long heapBytes, String heapText) {
    public static final Limits NONE = new Limits(0, null, 0, null);

    /** The system property with the value of {@code --max-memory} that this JVM was started for. */
    public static final String HEAP_LIMIT = "aleng.heapLimit";

    private static final double SMALLEST_HEAP = 16 << 20;
    private static final double LARGEST_HEAP = 0x1p40;

    public static Limits of(CommandLine line) {
        String timeout = line.value(Flags.TIMEOUT);
        String heap = line.value(Flags.MAX_MEMORY);
        return new Limits(timeout == null ? 0 : nanos(timeout), timeout, heap == null ? 0 : bytes(heap), heap);
    }

    public boolean needsNewJvm() {
        return heapBytes > 0 && !heapText.equals(System.getProperty(HEAP_LIMIT));
    }

    public String timeoutMessage() {
        return "the script ran out of time (--timeout " + timeoutText + ").";
    }

    public String memoryMessage() {
        return heapText == null
                ? "the script ran out of memory; --max-memory can allow it more."
                : "the script ran out of memory (--max-memory " + heapText + ").";
    }

    private static long nanos(String seconds) {
        double nanos = decimal(seconds) * 1e9;
        if (nanos <= 0) {
            throw new UsageException(
                    "--timeout needs a number of seconds above 0, as in 5 or 0.5, not '" + seconds + "'.");
        }
        return (long) Math.ceil(nanos);
    }

    private static long bytes(String size) {
        String text = size.toLowerCase(Locale.ROOT).replaceFirst("(?<=[kmg])i?b$", "");
        int power = text.isEmpty() ? 0 : "kmg".indexOf(text.charAt(text.length() - 1)) + 1;
        double bytes = Math.scalb(decimal(power == 0 ? text : text.substring(0, text.length() - 1)), 10 * power);
        if (bytes < SMALLEST_HEAP || bytes > LARGEST_HEAP) {
            throw new UsageException("--max-memory needs a size from 16m to 1024g, as in 256m, not '" + size + "'.");
        }
        return (long) bytes;
    }

    /** The value of plain decimal digits, or 0 for any other text. */
    private static double decimal(String text) {
        return text.matches("[0-9]*\\.?[0-9]+") ? Double.parseDouble(text) : 0;
    }
}
