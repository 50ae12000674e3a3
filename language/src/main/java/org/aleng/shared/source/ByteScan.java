package org.aleng.shared.source;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Searches bytes eight at a time. */
public final class ByteScan {
    private static final long ONES = 0x0101010101010101L;
    private static final long HIGH_BITS = 0x8080808080808080L;

    private ByteScan() {}

    /** The first index from {@code from} on whose byte is below {@code least} or beyond ASCII, or else {@code to}. */
    public static int skipAtLeast(byte[] bytes, int from, int to, int least) {
        ByteBuffer words = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int at = from;
        for (; at <= to - Long.BYTES; at += Long.BYTES) {
            long word = words.getLong(at);
            long found = ((word - least * ONES) | word) & HIGH_BITS;
            if (found != 0) {
                return at + Long.numberOfTrailingZeros(found) / Byte.SIZE;
            }
        }
        while (at < to && bytes[at] >= least) {
            at++;
        }
        return at;
    }

    /** The first index from {@code from} on that holds the byte, or else {@code to}. */
    public static int find(byte[] bytes, int from, int to, int wanted) {
        ByteBuffer words = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int at = from;
        for (; at <= to - Long.BYTES; at += Long.BYTES) {
            long differences = words.getLong(at) ^ (wanted * ONES);
            long found = (differences - ONES) & ~differences & HIGH_BITS;
            if (found != 0) {
                return at + Long.numberOfTrailingZeros(found) / Byte.SIZE;
            }
        }
        while (at < to && (bytes[at] & 0xFF) != wanted) {
            at++;
        }
        return at;
    }
}
