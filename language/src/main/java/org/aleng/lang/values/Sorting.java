package org.aleng.lang.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import org.aleng.shared.errors.LocatedNode;

/**
 * A stable sort that the host can interrupt. It orders indexes by keys that were worked out once: first by their
 * {@linkplain Ordering#rank ranks}, which takes no comparisons, and then each run of equal ranks by the keys themselves.
 */
public final class Sorting {
    private static final int SHORTEST_FOR_RADIX = 48;

    /** For each key: its rank and its index, twice. */
    private static final int SCRATCH_BYTES = 32;

    private final Object[] keys;
    private final boolean descending;
    private final LocatedNode at;

    private Sorting(Object[] keys, boolean descending, LocatedNode at) {
        this.keys = keys;
        this.descending = descending;
        this.at = at;
    }

    /** The indexes of the keys, in the order of {@link Ordering} or against it. */
    @TruffleBoundary
    public static int[] order(AlengList keys, boolean descending, LocatedNode at) {
        if (keys.size == 0) {
            return new int[0];
        }
        at.limits().reserve((long) keys.size * SCRATCH_BYTES, at);
        Ordering.check(keys.get(0), "Sort", at);
        long[] ranks = new long[keys.size];
        boolean ranked = keys.objects == null || areOfOneKind(keys, at);
        for (int i = 0; ranked && i < ranks.length; i++) {
            if (keys.objects != null) {
                // Ranking a string that was joined lazily makes all of it.
                TruffleSafepoint.poll(at);
            }
            long rank = keys.ints != null
                    ? (long) keys.ints[i] - Integer.MIN_VALUE
                    : keys.doubles != null ? Ordering.rank(keys.doubles[i]) : Ordering.rank(keys.objects[i]);
            ranks[i] = descending ? ~rank : rank;
        }
        long[] unsorted = keys.objects == null ? ranks : ranks.clone();
        int[] order = ranks.length < SHORTEST_FOR_RADIX ? orderByInsertion(unsorted) : orderByRadix(unsorted, at);
        if (keys.objects != null) {
            new Sorting(keys.objects, descending, at).orderRuns(order, ranks);
        }
        return order;
    }

    private static boolean areOfOneKind(AlengList keys, LocatedNode at) {
        int kind = Ordering.kindOf(keys.objects[0]);
        for (int i = 1; i < keys.size; i++) {
            TruffleSafepoint.poll(at);
            if (Ordering.kindOf(keys.objects[i]) != kind) {
                // Most such pairs are an error, which should name the first key.
                Ordering.compare(keys.objects[0], keys.objects[i], "Sort", at);
                return false;
            }
        }
        return true;
    }

    private void orderRuns(int[] order, long[] ranks) {
        int[] spare = new int[order.length];
        int start = 0;
        for (int end = 1; end <= order.length; end++) {
            if (end == order.length || ranks[order[end]] != ranks[order[start]]) {
                mergeSort(order, spare, start, end);
                start = end;
            }
        }
    }

    private void mergeSort(int[] order, int[] spare, int from, int to) {
        if (to - from < 2) {
            return;
        }
        int middle = (from + to) >>> 1;
        mergeSort(order, spare, from, middle);
        mergeSort(order, spare, middle, to);
        if (mayPrecede(order[middle - 1], order[middle])) {
            return;
        }
        System.arraycopy(order, from, spare, from, middle - from);
        int right = middle;
        for (int left = from, place = from; left < middle; place++) {
            order[place] = right == to || mayPrecede(spare[left], order[right]) ? spare[left++] : order[right++];
        }
    }

    private boolean mayPrecede(int first, int second) {
        TruffleSafepoint.poll(at);
        int order = Ordering.compare(keys[first], keys[second], "Sort", at);
        return descending ? order >= 0 : order <= 0;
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
}
