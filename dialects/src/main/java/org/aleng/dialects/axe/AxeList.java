package org.aleng.dialects.axe;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.InvalidArrayIndexException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.Arrays;
import org.aleng.dialects.common.ForeignValues;
import org.aleng.shared.ScriptLanguage;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.interop.ScriptObject;

/**
 * An immutable list: the first items of an array that longer lists may share.
 *
 * <p>The only way to build a list up is to push onto it again and again, and a copy for each push would take quadratic
 * time. So the first push onto a list takes the array's next free place, which no shorter list can see. Only a second
 * push onto that same list copies.
 */
@ExportLibrary(InteropLibrary.class)
final class AxeList extends ScriptObject {
    /** One of the two arrays is null. The lists that share it have taken its first {@code used} places. */
    private static final class Store {
        final long[] integers;
        final Object[] objects;
        int used;

        Store(long[] integers, Object[] objects, int used) {
            this.integers = integers;
            this.objects = objects;
            this.used = used;
        }

        boolean takes(Object item, int index) {
            return index == used
                    && (objects != null ? index < objects.length : index < integers.length && item instanceof Long);
        }
    }

    private final Store store;
    private final int size;

    /** Takes over the array. */
    AxeList(Object[] items) {
        this(new Store(null, items, items.length), items.length);
    }

    /** Takes over the array. */
    AxeList(long[] items) {
        this(new Store(items, null, items.length), items.length);
    }

    private AxeList(Store store, int size) {
        this.store = store;
        this.size = size;
    }

    /** The list itself, or a copy of a foreign one. The node may be null. */
    @TruffleBoundary
    static AxeList from(Object list, LocatedNode at) {
        if (list instanceof AxeList own) {
            return own;
        }
        AxeLanguage language = AxeLanguage.get(at);
        Object[] items = new Object[language.limits().checkList(ForeignValues.length(list, at), at)];
        for (int i = 0; i < items.length; i++) {
            TruffleSafepoint.poll(at);
            items[i] = ForeignValues.item(language, list, i, at);
        }
        return new AxeList(items);
    }

    int size() {
        return size;
    }

    Object get(int index) {
        return store.objects != null ? store.objects[index] : (Object) store.integers[index];
    }

    AxeList push(Object item, LocatedNode at) {
        at.limits().checkList(size + 1L, at);
        Store target = store.takes(item, size) ? store : copyFor(item, at);
        if (target.objects != null) {
            target.objects[size] = item;
        } else {
            target.integers[size] = (Long) item;
        }
        target.used = size + 1;
        return new AxeList(target, size + 1);
    }

    @TruffleBoundary
    private Store copyFor(Object item, LocatedNode at) {
        int capacity = Math.min(at.limits().listLength(), size + size / 2 + 4);
        if (item instanceof Long && (size == 0 || store.objects == null)) {
            return new Store(size == 0 ? new long[capacity] : Arrays.copyOf(store.integers, capacity), null, size);
        }
        Object[] objects = new Object[capacity];
        if (store.objects != null) {
            System.arraycopy(store.objects, 0, objects, 0, size);
        } else {
            for (int i = 0; i < size; i++) {
                TruffleSafepoint.poll(at);
                objects[i] = store.integers[i];
            }
        }
        return new Store(null, objects, size);
    }

    @Override
    public ScriptLanguage language() {
        return AxeLanguage.get(null);
    }

    @ExportMessage
    boolean hasArrayElements() {
        return true;
    }

    @ExportMessage
    long getArraySize() {
        return size;
    }

    @ExportMessage
    boolean isArrayElementReadable(long index) {
        return index >= 0 && index < size;
    }

    @ExportMessage
    Object readArrayElement(long index) throws InvalidArrayIndexException {
        if (isArrayElementReadable(index)) {
            return get((int) index);
        }
        throw InvalidArrayIndexException.create(index);
    }
}
