package org.aleng.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import org.aleng.nodes.LocatedNode;

/** Copies lists, maps and instances all the way down. What was shared or cyclic in the original is so in the copy. */
public final class DeepCopy {
    private final IdentityHashMap<Object, Object> copies = new IdentityHashMap<>();

    /** Copies whose items are still the original's. A work list and not recursion, so that no depth is too great. */
    private final Deque<Object> unfinished = new ArrayDeque<>();

    private DeepCopy() {}

    /** A foreign collection becomes Aleng's own, though the foreign values inside it stay shared. */
    @TruffleBoundary
    public static Object of(Object value, LocatedNode at) {
        DeepCopy copier = new DeepCopy();
        Object own = Foreign.isList(value)
                ? Foreign.toList(value, at)
                : Foreign.isMap(value) ? Foreign.toMap(value, at) : value;
        Object copy = copier.copyOf(own);
        while (!copier.unfinished.isEmpty()) {
            copier.finish(copier.unfinished.pop(), at);
        }
        return copy;
    }

    private Object copyOf(Object value) {
        if (!(value instanceof AlengList || value instanceof ShapedObject)) {
            return value;
        }
        if (!copies.containsKey(value)) {
            copies.put(
                    value,
                    value instanceof AlengList list ? Lists.slice(list, 0, list.size) : shallow((ShapedObject) value));
            unfinished.push(copies.get(value));
        }
        return copies.get(value);
    }

    private static ShapedObject shallow(ShapedObject object) {
        Shape empty = object.shape.root();
        ShapedObject copy =
                object instanceof Instance instance ? new Instance(instance.type, empty) : new AlengMap(empty);
        for (Object key : object.keys()) {
            if (object.hasTable()) {
                copy.put(key, object.get(key));
            } else {
                copy.putField((TruffleString) key, object.get(key));
            }
        }
        return copy;
    }

    private void finish(Object copy, LocatedNode at) {
        if (copy instanceof AlengList list) {
            for (int i = 0; list.objects != null && i < list.size; i++) {
                TruffleSafepoint.poll(at);
                list.objects[i] = copyOf(list.objects[i]);
            }
        } else if (copy instanceof ShapedObject object) {
            for (Object key : object.keys()) {
                TruffleSafepoint.poll(at);
                object.put(key, copyOf(object.get(key)));
            }
        }
    }
}
