package org.aleng.lang.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.aleng.lang.AlengLanguage;
import org.aleng.shared.errors.LocatedNode;

/**
 * A binary heap that gives its smallest item first, and equal ones in the order in which they came. It finds an item's
 * place before it moves anything, so keys that cannot be compared leave it as it was.
 */
public final class ItemHeap extends ItemCollection {
    private record Entry(Object item, Object key, long age) {}

    /** What gives an item's key, or {@link Null}. */
    public Object keyFunction;

    private Entry[] entries = new Entry[8];

    /** The {@link Ordering#rank} of each key, which settles most comparisons without a look at the entry. */
    private long[] ranks = new long[8];

    private int size;
    private long pushes;
    private int kind;

    public ItemHeap(Object keyFunction) {
        super("Heap");
        this.keyFunction = keyFunction;
    }

    @Override
    public int length() {
        return size;
    }

    @TruffleBoundary
    public void push(Object item, Object key, LocatedNode at) {
        Ordering.check(key, "Push", at);
        int own = Ordering.kindOf(key);
        kind = size == 0 || own == kind ? own : Ordering.MIXED;
        if (size == entries.length || size == at.limits().listLength()) {
            at.limits().checkList(size + 1L, 24, at);
            entries = Arrays.copyOf(entries, Math.min(2 * size, at.limits().listLength()));
            ranks = Arrays.copyOf(ranks, entries.length);
        }
        Entry entry = new Entry(item, key, pushes++);
        long rank = Ordering.rank(key);
        int place = size;
        while (place > 0 && isBefore(entry, rank, (place - 1) / 2, "Push", at)) {
            place = (place - 1) / 2;
        }
        for (int hole = size++; hole != place; hole = (hole - 1) / 2) {
            entries[hole] = entries[(hole - 1) / 2];
            ranks[hole] = ranks[(hole - 1) / 2];
        }
        entries[place] = entry;
        ranks[place] = rank;
        version++;
    }

    /** It must not be empty. */
    public Object peek() {
        return entries[0].item;
    }

    @TruffleBoundary
    public Object pop(LocatedNode at) {
        int last = size - 1;
        Entry moved = entries[last];
        long rank = ranks[last];
        // The last entry mostly belongs near the bottom, so the search goes down the smaller children and climbs back.
        int place = 0;
        for (int child = 1; child < last; child = 2 * place + 1) {
            place = child + 1 < last && isBefore(entries[child + 1], ranks[child + 1], child, "Pop", at)
                    ? child + 1
                    : child;
        }
        while (place > 0 && isBefore(moved, rank, place, "Pop", at)) {
            place = (place - 1) / 2;
        }
        for (int i = place + 1; i > 0; i /= 2) {
            Entry displaced = entries[i - 1];
            long displacedRank = ranks[i - 1];
            entries[i - 1] = moved;
            ranks[i - 1] = rank;
            moved = displaced;
            rank = displacedRank;
        }
        entries[--size] = null;
        version++;
        return moved.item;
    }

    private boolean isBefore(Entry entry, long rank, int other, String user, LocatedNode at) {
        if (rank != ranks[other] && kind != Ordering.MIXED) {
            return Long.compareUnsigned(rank, ranks[other]) < 0;
        }
        int order = Ordering.compare(entries[other].key, entry.key, user, at);
        return order != 0 ? order > 0 : entry.age < entries[other].age;
    }

    @Override
    public Cursor open(LocatedNode at) {
        ItemHeap rest = copy();
        return walk(() -> rest.size == 0 ? null : rest.pop(at));
    }

    @Override
    public AlengList items(LocatedNode at) {
        return Lists.ofWalk(open(at), at);
    }

    @Override
    public ItemHeap copy() {
        AlengLanguage.get(null).limits().reserve((long) entries.length * (Integer.BYTES + Long.BYTES), null);
        ItemHeap copy = new ItemHeap(keyFunction);
        copy.entries = entries.clone();
        copy.ranks = ranks.clone();
        copy.size = size;
        copy.pushes = pushes;
        copy.kind = kind;
        return copy;
    }

    @Override
    public void replaceParts(UnaryOperator<Object> copier) {
        keyFunction = copier.apply(keyFunction);
        for (int i = 0; i < size; i++) {
            entries[i] = new Entry(copier.apply(entries[i].item), copier.apply(entries[i].key), entries[i].age);
        }
    }
}
