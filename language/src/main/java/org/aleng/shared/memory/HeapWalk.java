package org.aleng.shared.memory;

import java.util.ArrayDeque;
import java.util.Deque;

/** Adds up the sizes of all that some objects reach, each object once. It stops at a bound, which bounds its own memory too. */
final class HeapWalk {
    private final long bound;
    private final Deque<Object> unvisited = new ArrayDeque<>();

    /** A set by identity, with open addressing. The JDK's takes twice the room, at a time when room may be short. */
    private Object[] seen = new Object[1024];

    private int count;
    private long bytes;

    HeapWalk(long bound) {
        this.bound = bound;
    }

    void add(Object object) {
        if (object == null || bytes > bound) {
            return;
        }
        Layout layout = Layout.of(object.getClass());
        if (layout.isCounted() && insert(seen, object)) {
            bytes += layout.sizeOf(object);
            if (layout.references().length > 0 || object instanceof Object[]) {
                unvisited.push(object);
            }
            if (++count > seen.length / 4 * 3) {
                grow();
            }
        }
    }

    /** The total, or a number above the bound. */
    long finish() {
        while (!unvisited.isEmpty() && bytes <= bound) {
            Object object = unvisited.pop();
            if (object instanceof Object[] items) {
                for (Object item : items) {
                    add(item);
                }
            } else {
                for (long offset : Layout.of(object.getClass()).references()) {
                    add(JvmInternals.referenceAt(object, offset));
                }
            }
        }
        return bytes;
    }

    private void grow() {
        Object[] larger = new Object[seen.length * 2];
        for (Object object : seen) {
            if (object != null) {
                insert(larger, object);
            }
        }
        seen = larger;
    }

    private static boolean insert(Object[] set, Object object) {
        int last = set.length - 1;
        int place = System.identityHashCode(object) & last;
        for (; set[place] != null; place = (place + 1) & last) {
            if (set[place] == object) {
                return false;
            }
        }
        set[place] = object;
        return true;
    }
}
