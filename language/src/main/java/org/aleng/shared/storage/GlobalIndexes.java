package org.aleng.shared.storage;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * Numbers the top-level names of a shared language, so that each context can keep their values in one array. A number
 * is free again once no code and no context has its name, so the arrays do not grow with all scripts that have passed.
 */
public final class GlobalIndexes {
    private final BitSet taken = new BitSet();
    private final Map<WeakReference<GlobalSlot>, Integer> owners = new HashMap<>();
    private final ReferenceQueue<GlobalSlot> unused = new ReferenceQueue<>();

    synchronized int take(GlobalSlot owner) {
        for (Object gone = unused.poll(); gone != null; gone = unused.poll()) {
            taken.clear(owners.remove(gone));
        }
        int index = taken.nextClearBit(0);
        taken.set(index);
        owners.put(new WeakReference<>(owner, unused), index);
        return index;
    }
}
