package org.aleng.lang.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.aleng.shared.errors.LocatedNode;

/** Copies lists, maps and instances all the way down. What was shared or cyclic in the original is so in the copy. */
public final class DeepCopy {
    private final Map<Identity, Object> copies = new HashMap<>();

    /** Copies whose items are still the original's. A work list and not recursion, so that no depth is too great. */
    private final Deque<Object> unfinished = new ArrayDeque<>();

    private DeepCopy() {}

    /** A foreign list or map becomes Aleng's own. So does a module, unless it is inside something else. */
    @TruffleBoundary
    public static Object of(Object value, LocatedNode at) {
        DeepCopy copier = new DeepCopy();
        boolean moduleLike = Foreign.isMap(value) && !Foreign.isPlainMap(value);
        Object copy = copier.copyOf(moduleLike ? Foreign.toMap(value, at) : value, at);
        while (!copier.unfinished.isEmpty()) {
            copier.finish(copier.unfinished.pop(), at);
        }
        return copy;
    }

    private Object copyOf(Object value, LocatedNode at) {
        boolean own = value instanceof AlengList || value instanceof ShapedObject || value instanceof ItemCollection;
        if (!own && !Foreign.isList(value) && !Foreign.isPlainMap(value)) {
            return value;
        }
        return copies.computeIfAbsent(new Identity(value), unused -> {
            unfinished.push(shallow(value, at));
            return unfinished.peek();
        });
    }

    private static Object shallow(Object value, LocatedNode at) {
        if (value instanceof AlengList list) {
            return Lists.slice(list, 0, list.size);
        } else if (value instanceof ShapedObject object) {
            return shallow(object);
        } else if (value instanceof ItemCollection collection) {
            return collection.copy();
        }
        return Foreign.isList(value) ? Foreign.toList(value, at) : Foreign.toMap(value, at);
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
                list.objects[i] = copyOf(list.objects[i], at);
            }
        } else if (copy instanceof ItemCollection collection) {
            collection.replaceParts(item -> {
                TruffleSafepoint.poll(at);
                return copyOf(item, at);
            });
        } else if (copy instanceof ShapedObject object) {
            for (Object key : object.keys()) {
                TruffleSafepoint.poll(at);
                object.put(key, copyOf(object.get(key), at));
            }
        }
    }
}
