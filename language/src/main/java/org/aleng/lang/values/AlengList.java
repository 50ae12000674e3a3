package org.aleng.lang.values;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.InvalidArrayIndexException;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.Arrays;
import java.util.List;
import org.aleng.lang.AlengLanguage;
import org.aleng.shared.ScriptLanguage;
import org.aleng.shared.errors.Limits;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.interop.Adoption;
import org.aleng.shared.interop.ScriptObject;
import org.aleng.shared.values.Numbers;

/**
 * A list. Exactly one of its four arrays is in use, so numbers and booleans are not boxed, and compiled code finds out
 * which by a test for null. The nodes work on the arrays; the methods here are for everything that is not hot.
 */
@ExportLibrary(InteropLibrary.class)
public final class AlengList extends ScriptObject {
    private static final int[] NOTHING = {};
    private static final Object[] NO_OBJECTS = {};

    /** An array up to this length is not worth a look at the memory limit. */
    private static final int SHORT = 8192;

    private static final int BOX_BYTES = 16;

    public int[] ints;
    public double[] doubles;
    public boolean[] booleans;
    public Object[] objects;
    public int size;

    public AlengList() {
        this.ints = NOTHING;
    }

    /** Takes over an array of one of the four types, of which the first {@code size} are the items. */
    public AlengList(Object array, int size) {
        use(array);
        this.size = size;
    }

    /** A list of the values, in the narrowest storage that holds them all. */
    @TruffleBoundary
    public static AlengList of(List<?> values) {
        if (values.isEmpty()) {
            return new AlengList();
        }
        Storage storage = Storage.of(values.get(0));
        for (Object value : values) {
            storage = storage.join(Storage.of(value));
        }
        AlengList list = new AlengList(newArray(storage, values.size()), 0);
        for (Object value : values) {
            list.store(list.size++, value);
        }
        return list;
    }

    @TruffleBoundary
    public static AlengList ofAll(Object[] values) {
        return of(Arrays.asList(values));
    }

    public static Object newArray(Storage storage, int capacity) {
        if (capacity > SHORT) {
            AlengLanguage.get(null).limits().reserve((long) capacity * storage.bytes(), null);
        }
        if (storage == Storage.INT) {
            return new int[capacity];
        } else if (storage == Storage.DOUBLE) {
            return new double[capacity];
        }
        return storage == Storage.BOOLEAN ? new boolean[capacity] : new Object[capacity];
    }

    private void use(Object array) {
        ints = array instanceof int[] items ? items : null;
        doubles = array instanceof double[] items ? items : null;
        booleans = array instanceof boolean[] items ? items : null;
        objects = array instanceof Object[] items ? items : null;
    }

    public Storage storage() {
        if (ints != null) {
            return Storage.INT;
        } else if (doubles != null) {
            return Storage.DOUBLE;
        }
        return booleans != null ? Storage.BOOLEAN : Storage.OBJECT;
    }

    /** Whichever array is in use. */
    public Object array() {
        return ints != null ? ints : doubles != null ? doubles : booleans != null ? booleans : objects;
    }

    private int capacity() {
        return ints != null
                ? ints.length
                : doubles != null ? doubles.length : booleans != null ? booleans.length : objects.length;
    }

    /** The array of objects, with its exact type made known, which spares compiled stores a check. */
    public Object[] exactObjects() {
        return CompilerDirectives.castExact(objects, Object[].class);
    }

    public boolean holds(int index) {
        return index >= 0 && index < size;
    }

    @TruffleBoundary
    public Object get(int index) {
        if (ints != null) {
            return ints[index];
        } else if (doubles != null) {
            return doubles[index];
        }
        return booleans != null ? (Object) booleans[index] : objects[index];
    }

    @TruffleBoundary
    public void set(int index, Object value) {
        if (ints != null && value instanceof Double number && Numbers.isInt(number)) {
            ints[index] = number.intValue();
            return;
        }
        if (!storage().accepts(value)) {
            reallocate(storage().join(Storage.of(value)), capacity());
        }
        store(index, value);
    }

    /** Whether a value can be written without widening the storage. */
    public boolean takesAsItIs(Object value) {
        return storage().accepts(value) || (ints != null && value instanceof Double number && Numbers.isInt(number));
    }

    void store(int index, Object value) {
        store(storage(), index, value);
    }

    /** Writes a value that the list's storage, which the caller knows, accepts. */
    public void store(Storage storage, int index, Object value) {
        if (storage == Storage.INT) {
            ints[index] = (Integer) value;
        } else if (storage == Storage.DOUBLE) {
            doubles[index] = Numbers.plainToDouble(value);
        } else if (storage == Storage.BOOLEAN) {
            booleans[index] = (Boolean) value;
        } else {
            objects[index] = value;
        }
    }

    @TruffleBoundary
    public void add(Object value, LocatedNode at) {
        if (size == 0 && !storage().accepts(value)) {
            use(
                    capacity() == 0 && value instanceof TruffleObject
                            ? NO_OBJECTS
                            : newArray(Storage.of(value), capacity()));
        }
        if (size == capacity()) {
            // Capacity never passes the limit, so only growth need check it.
            Limits limits = at != null ? at.limits() : language().limits();
            limits.checkList(size + 1L, storage().bytes(), at);
            int more = size < (1 << 16) ? Math.max(4, size) : size / 5 * 2;
            reallocate(storage(), Math.min(limits.listLength(), size + more));
        }
        set(size, value);
        size++;
    }

    @TruffleBoundary
    public void insert(int index, Object value, LocatedNode at) {
        add(value, at);
        System.arraycopy(array(), index, array(), index + 1, size - 1 - index);
        set(index, value);
    }

    @TruffleBoundary
    public Object removeAt(int index) {
        Object removed = get(index);
        size--;
        System.arraycopy(array(), index + 1, array(), index, size - index);
        if (objects != null) {
            objects[size] = null;
        }
        return removed;
    }

    /** Takes over the items of a list that is then dropped. */
    public void become(AlengList other) {
        use(other.array());
        size = other.size;
    }

    private void reallocate(Storage storage, int capacity) {
        AlengList larger = new AlengList(newArray(storage, capacity), size);
        copyTo(0, larger, 0, size);
        use(larger.array());
    }

    /** The target's storage must hold the items. */
    void copyTo(int from, AlengList target, int to, int count) {
        if (target.storage() == storage()) {
            System.arraycopy(array(), from, target.array(), to, count);
        } else {
            if (count > SHORT && target.objects != null && booleans == null) {
                language().limits().reserve((long) count * BOX_BYTES, null);
            }
            for (int i = 0; i < count; i++) {
                target.store(to + i, get(from + i));
            }
        }
    }

    @Override
    public ScriptLanguage language() {
        return AlengLanguage.get(null);
    }

    @ExportMessage
    boolean hasArrayElements() {
        return true;
    }

    @ExportMessage
    long getArraySize() {
        return size;
    }

    @ExportMessage(name = "isArrayElementReadable")
    @ExportMessage(name = "isArrayElementModifiable")
    @ExportMessage(name = "isArrayElementRemovable")
    boolean isItem(long index) {
        return index >= 0 && index < size;
    }

    @ExportMessage
    boolean isArrayElementInsertable(long index) {
        return index == size;
    }

    @ExportMessage
    @TruffleBoundary
    Object readArrayElement(long index) throws InvalidArrayIndexException {
        return language().export(get(existing(index)));
    }

    @ExportMessage
    @TruffleBoundary
    void writeArrayElement(long index, Object value) throws InvalidArrayIndexException {
        Object item = Adoption.adopt(language(), value);
        if (index == size) {
            add(item, null);
        } else {
            set(existing(index), item);
        }
    }

    @ExportMessage
    void removeArrayElement(long index) throws InvalidArrayIndexException {
        removeAt(existing(index));
    }

    private int existing(long index) throws InvalidArrayIndexException {
        if (!isItem(index)) {
            throw InvalidArrayIndexException.create(index);
        }
        return (int) index;
    }
}
