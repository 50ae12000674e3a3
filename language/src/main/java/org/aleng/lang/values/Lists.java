package org.aleng.lang.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.aleng.shared.errors.LocatedNode;

/** Operations on whole lists. They copy arrays, so there is nothing in them for the compiler to specialise. */
public final class Lists {
    private Lists() {}

    @TruffleBoundary
    public static AlengList slice(AlengList list, int from, int to) {
        AlengList slice = new AlengList(AlengList.newArray(list.storage(), to - from), to - from);
        list.copyTo(from, slice, 0, slice.size);
        return slice;
    }

    @TruffleBoundary
    public static AlengList concat(AlengList first, AlengList second, LocatedNode at) {
        Storage storage = first.size == 0
                ? second.storage()
                : second.size == 0 ? first.storage() : first.storage().join(second.storage());
        int size = at.limits().checkList((long) first.size + second.size, storage.bytes(), at);
        AlengList joined = new AlengList(AlengList.newArray(storage, size), size);
        first.copyTo(0, joined, 0, first.size);
        second.copyTo(0, joined, first.size, second.size);
        return joined;
    }

    @TruffleBoundary
    public static AlengList repeat(AlengList list, int times, LocatedNode at) {
        int size =
                at.limits().checkList((long) list.size * times, list.storage().bytes(), at);
        AlengList repeated = new AlengList(AlengList.newArray(list.storage(), size), size);
        boolean zeroes = list.size == 1 && list.ints != null && list.ints[0] == 0;
        if (size > 0 && !zeroes) {
            list.copyTo(0, repeated, 0, list.size);
            for (int filled = list.size; filled < size; filled *= 2) {
                repeated.copyTo(0, repeated, filled, Math.min(filled, size - filled));
            }
        }
        return repeated;
    }

    /** The items at the given indexes, in their order. */
    @TruffleBoundary
    public static AlengList select(AlengList list, int[] indexes) {
        AlengList selected = new AlengList(AlengList.newArray(list.storage(), indexes.length), indexes.length);
        for (int i = 0; i < indexes.length; i++) {
            if (list.ints != null) {
                selected.ints[i] = list.ints[indexes[i]];
            } else if (list.doubles != null) {
                selected.doubles[i] = list.doubles[indexes[i]];
            } else {
                selected.store(i, list.get(indexes[i]));
            }
        }
        return selected;
    }

    @TruffleBoundary
    public static AlengList reversed(AlengList list) {
        int[] backwards = new int[list.size];
        for (int i = 0; i < backwards.length; i++) {
            backwards[i] = backwards.length - 1 - i;
        }
        return select(list, backwards);
    }
}
