package org.aleng.lang.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.strings.TruffleString;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.text.Characters;
import org.aleng.shared.values.Strings;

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

    /** The items of whatever a loop can walk. */
    @TruffleBoundary
    public static AlengList ofWalkable(Object source, LocatedNode at) {
        if (source instanceof TruffleString text) {
            Characters characters = Characters.of(text);
            Object[] items = new Object[at.limits().checkList(characters.length(), at)];
            for (int i = 0; i < items.length; i++) {
                TruffleSafepoint.poll(at);
                items[i] = Strings.character(characters.at(i));
            }
            return new AlengList(items, items.length);
        }
        return source instanceof AlengList list ? slice(list, 0, list.size) : ofWalk(Cursor.over(source, at), at);
    }

    /** It closes the cursor. The node may be null. */
    @TruffleBoundary
    static AlengList ofWalk(Cursor cursor, LocatedNode at) {
        AlengList items = new AlengList();
        try {
            while (cursor.advance(at)) {
                TruffleSafepoint.poll(at);
                items.add(cursor.item(), at);
            }
        } finally {
            cursor.close();
        }
        return items;
    }
}
