package org.aleng.lang.values;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.aleng.shared.values.Strings;

/**
 * The keys of a map or an instance, in order, and where each one's value is kept. Objects that were built alike share a
 * shape, so a node that has seen the shape reaches a field with one comparison and one load.
 *
 * <p>A shape has one successor for each key. When a field must widen, say from int to double, the successor is replaced
 * and the old one becomes obsolete with all that follow it. Its objects move to the new shape when a node next meets
 * them. So a counter that starts at 0 and later holds 0.5 does not leave every access with two cases for ever.
 */
public final class Shape {
    public static final int MOST_FIELDS = 32;

    /** A program can add keys in any number of orders. Past this many shapes from one root, new ones use a table. */
    private static final int MOST_SHAPES = 20_000;

    private final Shape root;
    private final ClassLayout layout;
    private final Field[] fields;
    private final Assumption current = Assumption.create("shape is current");
    private final int referenceCount;
    private final int primitiveCount;

    /** Guarded by the root. */
    private final Map<TruffleString, Shape> successors = new HashMap<>();

    private int shapeCount;
    private Shape tableShape;
    private boolean irregular;

    private Shape(Shape root, ClassLayout layout, Field[] fields) {
        this.root = root == null ? this : root;
        this.layout = layout;
        this.fields = fields;
        int primitives = 0;
        for (Field field : fields) {
            primitives += field.storage().isNumeric() ? 1 : 0;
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
            if (field.key().hashCode() == hash && Strings.equal(field.key(), key)) {
                return field;
            }
        }
        return null;
    }

    /** The shape with one more key, kept at least as widely as asked, or null if the object must use a table. */
    @TruffleBoundary
    public Shape with(TruffleString key, Storage wanted) {
        synchronized (root) {
            Shape known = successors.get(key);
            Storage storage = wanted.isNumeric() ? wanted : Storage.OBJECT;
            if (known != null) {
                Storage before = known.fields[fields.length].storage();
                storage = storage.join(before);
                if (storage == before) {
                    return known;
                }
                known.makeObsolete();
            } else if (fields.length == MOST_FIELDS || root.shapeCount++ > MOST_SHAPES) {
                return null;
            }
            Field[] longer = Arrays.copyOf(fields, fields.length + 1);
            longer[fields.length] = new Field(key, storage, storage.isNumeric() ? primitiveCount : referenceCount);
            Shape next = new Shape(root, layout, longer);
            successors.put(key, next);
            return next;
        }
    }

    private void makeObsolete() {
        irregular = true;
        current.invalidate();
        for (Shape next : successors.values()) {
            next.makeObsolete();
        }
        successors.clear();
    }
}
