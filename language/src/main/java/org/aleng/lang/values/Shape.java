package org.aleng.lang.values;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.strings.TruffleString;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.aleng.shared.memory.EngineWide;
import org.aleng.shared.values.Strings;

/**
 * The keys of a map or an instance, in order, and where each one's value is kept. Objects that were built alike share a
 * shape, so a node that has seen the shape reaches a field with one comparison and one load.
 *
 * <p>A shape has one successor for each key. When a field must widen, say from int to double, the successor is replaced
 * and the old one becomes obsolete with all that follow it. Its objects move to the new shape when a node next meets
 * them. So a counter that starts at 0 and later holds 0.5 does not leave every access with two cases for ever.
 *
 * <p>All contexts of an engine share shapes. A shape holds its successors weakly, so those that no object and no node
 * uses are collected.
 */
public final class Shape {
    public static final int MOST_FIELDS = 32;

    /** Rows of data are often wider than what programs spell. */
    public static final int MOST_FIELDS_OF_DATA = 128;

    /** A predecessor keeps a key for a while after its last use, outside any context's memory limit. */
    private static final int LONGEST_KEY = 256;

    private final Shape root;

    @SuppressWarnings({"unused", "UnusedVariable"}) // It keeps the way from the root alive.
    private final Shape predecessor;

    private final ClassLayout layout;
    private final Field[] fields;
    private final Assumption current = Assumption.create("shape is current");
    private final int referenceCount;
    private final int primitiveCount;

    /** Guarded by the root. */
    @EngineWide
    private final Map<TruffleString, Reference<Shape>> successors = new HashMap<>();

    private int sizeAtNextSweep = 16;
    private Shape tableShape;
    private boolean isData;
    private boolean irregular;

    private Shape(Shape predecessor, ClassLayout layout, Field[] fields) {
        this.root = predecessor == null ? this : predecessor.root;
        this.predecessor = predecessor;
        this.layout = layout;
        this.fields = fields;
        int primitives = 0;
        for (Field field : fields) {
            primitives += field.storage().isUnboxedInField() ? 1 : 0;
        }
        this.primitiveCount = primitives;
        this.referenceCount = fields.length - primitives;
    }

    /** The shape of a new instance of a class, or without one, of an empty map. */
    public static Shape root(ClassLayout layout) {
        Shape root = new Shape(null, layout, new Field[0]);
        root.tableShape = new Shape(root, layout, root.fields);
        root.tableShape.irregular = true;
        return root;
    }

    /** Where the maps of {@link Records} start, so that what data holds never widens a program's own fields. */
    public static Shape rootOfData() {
        Shape root = root(null);
        root.isData = true;
        return root;
    }

    /** Null for a map. */
    public ClassLayout layout() {
        return layout;
    }

    public Assumption current() {
        return current;
    }

    /** Whether this is obsolete, or only says that the object has a table. Nodes do not cache such a shape. */
    public boolean isIrregular() {
        return irregular;
    }

    public int size() {
        return fields.length;
    }

    public Field field(int position) {
        return fields[position];
    }

    int referenceCount() {
        return referenceCount;
    }

    int primitiveCount() {
        return primitiveCount;
    }

    Shape root() {
        return root;
    }

    Shape tableShape() {
        return root.tableShape;
    }

    /** Null if there is no such key. */
    @TruffleBoundary
    public Field find(TruffleString key) {
        int hash = key.hashCode();
        for (Field field : fields) {
            if (field.hash() == hash && Strings.equal(field.key(), key)) {
                return field;
            }
        }
        return null;
    }

    /** The shape with one more key, kept at least as widely as asked, or null if the object must use a table. */
    @TruffleBoundary
    public Shape with(TruffleString key, Storage wanted) {
        synchronized (root) {
            Reference<Shape> link = successors.get(key);
            Shape known = link == null ? null : link.get();
            Storage storage = wanted.isUnboxedInField() ? wanted : Storage.OBJECT;
            if (known != null) {
                Storage before = known.fields[fields.length].storage();
                storage = storage.join(before);
                if (storage == before) {
                    return known;
                }
                known.makeObsolete();
            } else if (Strings.length(key) > LONGEST_KEY
                    || fields.length == (root.isData ? MOST_FIELDS_OF_DATA : MOST_FIELDS)
                    || !ShapeAllowance.take(root.isData)) {

                return null;
            }
            Field[] longer = Arrays.copyOf(fields, fields.length + 1);
            longer[fields.length] = new Field(
                    key, key.hashCode(), storage, storage.isUnboxedInField() ? primitiveCount : referenceCount);
            Shape next = new Shape(this, layout, longer);
            sweep();
            successors.put(key, new WeakReference<>(next));
            if (irregular) {
                // Another thread has just made this obsolete. A table would be safe too, but a node would keep to it
                // for good.
                makeObsolete();
            }
            return next;
        }
    }

    /** The shape with more keys, wide enough for the values from an index on, or null if that takes a table. */
    @TruffleBoundary
    public Shape withAll(TruffleString[] keys, Object[] values, int from) {
        Shape shape = this;
        for (int i = 0; i < keys.length && shape != null; i++) {
            shape = shape.with(keys[i], Storage.ofField(values[from + i]));
        }
        return shape;
    }

    private void sweep() {
        if (successors.size() >= sizeAtNextSweep) {
            successors.values().removeIf(link -> link.refersTo(null));
            sizeAtNextSweep = 16 + 2 * successors.size();
        }
    }

    private void makeObsolete() {
        irregular = true;
        current.invalidate();
        for (Reference<Shape> link : successors.values()) {
            Shape next = link.get();
            if (next != null) {
                next.makeObsolete();
            }
        }
        successors.clear();
    }
}
