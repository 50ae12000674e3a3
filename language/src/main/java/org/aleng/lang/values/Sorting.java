package org.aleng.lang.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.Arrays;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.values.Numbers;
import org.aleng.shared.values.Strings;

/** A stable sort that the host can interrupt. It orders indexes by keys that were worked out once. */
public final class Sorting {
    private static final int SHORTEST_FOR_RADIX = 48;

    /** For each key: its rank and its index, twice. */
    private static final int SCRATCH_BYTES = 24;

    private Sorting() {}

    /** The indexes of the keys, from the smallest key up. The keys must be all numbers or all strings. */
    @TruffleBoundary
    public static int[] order(AlengList keys, LocatedNode at) {
        at.limits().reserve((long) keys.size * SCRATCH_BYTES, at);
        if (keys.size > 0 && keys.get(0) instanceof TruffleString) {
            return orderStrings(keys, at);
        }
        long[] ranks = new long[keys.size];
        for (int i = 0; i < ranks.length; i++) {
            ranks[i] = keys.ints != null ? (long) keys.ints[i] - Integer.MIN_VALUE : rank(number(keys, i, at));
        }
        return ranks.length < SHORTEST_FOR_RADIX ? orderByInsertion(ranks) : orderByRadix(ranks, at);
    }

    private static double number(AlengList keys, int index, LocatedNode at) {
        if (keys.doubles != null) {
            return keys.doubles[index];
        } else if (!Numbers.isNumber(keys.get(index))) {
            throw mixed(keys, index, at);
        }
        return Numbers.toDouble(keys.get(index));
    }

    /** Bits that, read without a sign, are in the order of the numbers. Both zeros get the same, and NaN the last. */
    private static long rank(double number) {
        long bits = Double.doubleToLongBits(number + 0.0);
        return bits < 0 ? ~bits : bits | Long.MIN_VALUE;
    }

    private static int[] orderByInsertion(long[] ranks) {
        int[] order = new int[ranks.length];
        for (int i = 0; i < ranks.length; i++) {
            int place = i;
            for (; place > 0 && Long.compareUnsigned(ranks[order[place - 1]], ranks[i]) > 0; place--) {
                order[place] = order[place - 1];
            }
            order[place] = i;
        }
        return order;
    }

    private static int[] orderByRadix(long[] unsorted, LocatedNode at) {
        long[] ranks = unsorted;
        int[] order = new int[ranks.length];
        long differing = 0;
        for (int i = 0; i < ranks.length; i++) {
            order[i] = i;
            differing |= ranks[i] ^ ranks[0];
        }
        long[] spareRanks = new long[ranks.length];
        int[] spareOrder = new int[ranks.length];
        for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
            if (digit(differing, shift) != 0) {
                TruffleSafepoint.poll(at);
                distribute(ranks, order, shift, spareRanks, spareOrder);
                long[] usedRanks = ranks;
                int[] usedOrder = order;
                ranks = spareRanks;
                order = spareOrder;
                spareRanks = usedRanks;
                spareOrder = usedOrder;
            }
        }
        return order;
    }

    private static void distribute(long[] ranks, int[] order, int shift, long[] toRanks, int[] toOrder) {
        int[] starts = new int[257];
        for (long rank : ranks) {
            starts[digit(rank, shift) + 1]++;
        }
        for (int digit = 1; digit < starts.length; digit++) {
            starts[digit] += starts[digit - 1];
        }
        for (int i = 0; i < ranks.length; i++) {
            int place = starts[digit(ranks[i], shift)]++;
            toRanks[place] = ranks[i];
            toOrder[place] = order[i];
        }
    }

    private static int digit(long rank, int shift) {
        return (int) (rank >>> shift) & 0xFF;
    }

    private static int[] orderStrings(AlengList keys, LocatedNode at) {
        Integer[] boxed = new Integer[keys.size];
        for (int i = 0; i < boxed.length; i++) {
            if (!(keys.objects[i] instanceof TruffleString)) {
                throw mixed(keys, i, at);
            }
            boxed[i] = i;
        }
        Arrays.sort(boxed, (a, b) -> {
            TruffleSafepoint.poll(at);
            return Strings.compare((TruffleString) keys.objects[a], (TruffleString) keys.objects[b]);
        });
        return Arrays.stream(boxed).mapToInt(Integer::intValue).toArray();
    }

    private static ScriptError mixed(AlengList keys, int index, LocatedNode at) {
        ScriptError error = index == 0
                ? at.fail(ErrorKind.TYPE, "'Sort' cannot order by {type}.", keys.get(0))
                : at.fail(ErrorKind.TYPE, "'Sort' cannot compare {type} with {type}.", keys.get(0), keys.get(index));
        return error.hint("Sort all numbers or all strings, or pass a function that gives such a key for each item.");
    }
}
