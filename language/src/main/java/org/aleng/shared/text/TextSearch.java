package org.aleng.shared.text;

import static org.aleng.shared.values.Strings.ENCODING;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.api.strings.TruffleString.ByteIndexOfStringNode;
import com.oracle.truffle.api.strings.TruffleString.RegionEqualByteIndexNode;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.values.Strings;

/** Looks for one string in another. */
public final class TextSearch {
    /** A search can compare the whole part at each index. This many comparisons pass between looks for an interrupt. */
    private static final int MOST_WORK = 1 << 26;

    private TextSearch() {}

    /** The first index of the part at or after {@code from}, which is at most the length, or -1. */
    public static int find(
            TruffleString text, TruffleString part, int from, ByteIndexOfStringNode indexOf, LocatedNode at) {
        int length = Strings.length(text);
        int size = Strings.length(part);
        if (size == 0 || from == length || (long) (length - from) * size > MOST_WORK) {
            return find(text, part, from, at);
        }
        return Math.max(-1, indexOf.execute(text, part, from * 4, length * 4, ENCODING) >> 2);
    }

    /** The same, for code that is not compiled with a script. */
    @TruffleBoundary
    public static int find(TruffleString text, TruffleString part, int from, LocatedNode at) {
        int length = Strings.length(text);
        int size = Strings.length(part);
        if (size == 0) {
            return from;
        }
        int window = Math.max(1, MOST_WORK / size);
        for (int start = from; start + size <= length; start += window) {
            int end = (int) Math.min(length, (long) start + window + size - 1);
            int found = text.byteIndexOfStringUncached(part, start * 4, end * 4, ENCODING);
            if (found >= 0) {
                return found / 4;
            }
            TruffleSafepoint.poll(at);
        }
        return -1;
    }

    /** The last index of the part, or -1. */
    @TruffleBoundary
    public static int findLast(TruffleString text, TruffleString part, LocatedNode at) {
        int size = Strings.length(part);
        if (size == 0) {
            return Strings.length(text);
        }
        int window = Math.max(1, MOST_WORK / size);
        for (int end = Strings.length(text); end >= size; end -= window) {
            int found = text.lastByteIndexOfStringUncached(
                    part, end * 4, Math.max(0, end - window - size + 1) * 4, ENCODING);
            if (found >= 0) {
                return found / 4;
            }
            TruffleSafepoint.poll(at);
        }
        return -1;
    }

    public static boolean standsAt(TruffleString text, TruffleString part, int index, RegionEqualByteIndexNode equal) {
        int size = Strings.length(part);
        return index >= 0
                && index + size <= Strings.length(text)
                && equal.execute(text, index * 4, part, 0, size * 4, ENCODING);
    }
}
