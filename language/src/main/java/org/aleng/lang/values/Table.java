package org.aleng.lang.values;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.strings.TruffleString;
import org.aleng.lang.AlengLanguage;

/**
 * A hash table that keeps the order of insertion. Entries stand in that order in two flat arrays and are chained by
 * index. Int keys and int values are not boxed, as tables of counts and ids are the commonest.
 */
public final class Table {
    /** Stands in {@link #objects} for a key or value that is in {@link #numbers}. */
    private static final Object INT = PackedKey.INT;

    private static final int NUMBERS = 3;
    private static final int HASH = 0;
    private static final int NEXT = 1;
    private static final int VALUE = 2;

    /** What an entry takes in the three arrays. */
    private static final int ENTRY_BYTES = 28;

    /** The first entry of each chain, plus one. There are twice as many as entries. */
    private int[] buckets;

    /** For each entry: the hash or the int key, the next entry plus one, and the int value. */
    private int[] numbers;

    /** For each entry: the key, which is null after its removal, and the value. */
    private Object[] objects;

    private int end;
    private int size;
    private int version;

    public Table() {
        this(new int[8], new int[4 * NUMBERS], new Object[4 * 2]);
    }

    private Table(int[] buckets, int[] numbers, Object[] objects) {
        this.buckets = buckets;
        this.numbers = numbers;
        this.objects = objects;
    }

    private static void reserve(int capacity) {
        if (capacity > 1024) {
            AlengLanguage.get(null).limits().reserve((long) capacity * ENTRY_BYTES, null);
        }
    }

    public Table copy() {
        reserve(objects.length / 2);
        Table copy = new Table(buckets.clone(), numbers.clone(), objects.clone());
        copy.end = end;
        copy.size = size;
        return copy;
    }

    public int size() {
        return size;
    }

    int end() {
        return end;
    }

    int version() {
        return version;
    }

    /** Mixes high bits in, but leaves neighbouring keys near each other, which the processor's cache rewards. */
    private int bucket(int hash) {
        int mixed = hash ^ (hash >>> 20) ^ (hash >>> 12);
        return (mixed ^ (mixed >>> 7) ^ (mixed >>> 4)) & (buckets.length - 1);
    }

    private int next(int entry) {
        return numbers[entry * NUMBERS + NEXT] - 1;
    }

    /** The entry of a key, or -1. */
    public int findInt(int key) {
        return findPacked(PackedKey.INT, key);
    }

    /** Whether {@link #findPair} takes the list. */
    public static boolean isPair(AlengList key) {
        return key.ints != null
                && key.size == 2
                && (short) key.ints[0] == key.ints[0]
                && (short) key.ints[1] == key.ints[1];
    }

    public int findPair(AlengList key) {
        return findPacked(PackedKey.PAIR, PackedKey.bits(key.ints[0], key.ints[1]));
    }

    private int findPacked(PackedKey form, int bits) {
        int entry = buckets[bucket(bits)] - 1;
        while (entry >= 0 && (numbers[entry * NUMBERS + HASH] != bits || !isPackedAs(objects[entry * 2], form))) {
            entry = next(entry);
        }
        return entry;
    }

    @SuppressWarnings("ReferenceEquality") // The usual case needs no look into the object.
    private static boolean isPackedAs(Object known, PackedKey form) {
        return known == form || (known instanceof PackedKey other && other.isPair() == form.isPair());
    }

    @TruffleBoundary
    public int findString(TruffleString key) {
        int hash = key.hashCode();
        int entry = buckets[bucket(hash)] - 1;
        while (entry >= 0 && (numbers[entry * NUMBERS + HASH] != hash || !key.equals(objects[entry * 2]))) {
            entry = next(entry);
        }
        return entry;
    }

    /** For a key that has passed {@link MapKeys}. */
    @TruffleBoundary
    public int find(Object key) {
        if (key instanceof TruffleString text) {
            return findString(text);
        }
        PackedKey form = PackedKey.of(key);
        if (form != null) {
            return findPacked(form, form.bits(key));
        }
        int hash = MapKeys.hash(key);
        int entry = buckets[bucket(hash)] - 1;
        while (entry >= 0 && (numbers[entry * NUMBERS + HASH] != hash || !MapKeys.areEqual(objects[entry * 2], key))) {
            entry = next(entry);
        }
        return entry;
    }

    /** A list comes as a copy. */
    Object key(int entry) {
        return objects[entry * 2] instanceof PackedKey form
                ? form.unpack(numbers[entry * NUMBERS + HASH])
                : MapKeys.apart(objects[entry * 2]);
    }

    public Object value(int entry) {
        return holdsInt(entry) ? (Object) intValue(entry) : objectValue(entry);
    }

    public boolean holdsInt(int entry) {
        return objectValue(entry) == INT;
    }

    public int intValue(int entry) {
        return numbers[entry * NUMBERS + VALUE];
    }

    public Object objectValue(int entry) {
        return objects[entry * 2 + 1];
    }

    public void setValue(int entry, Object value) {
        Object[] exact = CompilerDirectives.castExact(objects, Object[].class);
        if (!(value instanceof Integer number)) {
            exact[entry * 2 + 1] = value;
            return;
        }
        numbers[entry * NUMBERS + VALUE] = number;
        if (!holdsInt(entry)) {
            exact[entry * 2 + 1] = INT;
        }
    }

    void put(Object key, Object value) {
        int entry = find(key);
        if (entry < 0) {
            entry = addKey(key);
        }
        setValue(entry, value);
    }

    /** Gives the entry for a key that was missing. The caller sets its value. */
    @TruffleBoundary
    public int addInt(int key) {
        return add(INT, key);
    }

    @TruffleBoundary
    public int addKey(Object value) {
        if (value instanceof TruffleString) {
            return add(value, value.hashCode());
        } else if (value instanceof AlengList list && isPair(list)) {
            return add(PackedKey.PAIR, PackedKey.bits(list.ints[0], list.ints[1]));
        }
        Object key = MapKeys.tryKey(value);
        PackedKey form = PackedKey.of(key);
        return form != null ? add(form, form.bits(key)) : add(MapKeys.apart(key), MapKeys.hash(key));
    }

    private int add(Object key, int hash) {
        if (end * 2 == objects.length) {
            rebuild(size > end / 2 ? end * 2 : end);
        }
        objects[end * 2] = key;
        numbers[end * NUMBERS + HASH] = hash;
        link(end);
        size++;
        version++;
        return end++;
    }

    private void link(int entry) {
        int bucket = bucket(numbers[entry * NUMBERS + HASH]);
        numbers[entry * NUMBERS + NEXT] = buckets[bucket];
        buckets[bucket] = entry + 1;
    }

    @TruffleBoundary
    public void remove(int entry) {
        int bucket = bucket(numbers[entry * NUMBERS + HASH]);
        int before = buckets[bucket] - 1;
        if (before == entry) {
            buckets[bucket] = next(entry) + 1;
        } else {
            while (next(before) != entry) {
                before = next(before);
            }
            numbers[before * NUMBERS + NEXT] = next(entry) + 1;
        }
        objects[entry * 2] = null;
        objects[entry * 2 + 1] = null;
        size--;
        version++;
        // A table that has been drained should not cost its old size to keep, or to walk.
        if (size < objects.length / 32 && objects.length > 128) {
            rebuild(objects.length / 8);
        }
    }

    /** Closes the gaps that removals left. The capacity is a power of two. */
    private void rebuild(int capacity) {
        reserve(capacity);
        int[] oldNumbers = numbers;
        Object[] oldObjects = objects;
        int oldEnd = end;
        buckets = new int[capacity * 2];
        numbers = new int[capacity * NUMBERS];
        objects = new Object[capacity * 2];
        end = 0;
        for (int entry = 0; entry < oldEnd; entry++) {
            if (oldObjects[entry * 2] != null) {
                objects[end * 2] = oldObjects[entry * 2];
                objects[end * 2 + 1] = oldObjects[entry * 2 + 1];
                numbers[end * NUMBERS + HASH] = oldNumbers[entry * NUMBERS + HASH];
                numbers[end * NUMBERS + VALUE] = oldNumbers[entry * NUMBERS + VALUE];
                link(end++);
            }
        }
    }
}
