package org.aleng.lang.values;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.aleng.lang.AlengLanguage;
import org.aleng.shared.ScriptLanguage;
import org.aleng.shared.interop.MemberObject;
import org.aleng.shared.values.Strings;

/**
 * Keys and values in the order of their insertion: the common part of maps and instances.
 *
 * <p>It starts as a record, with a {@link Shape} and its first few values in the object itself. Once a key is computed
 * or removed, or there are many, it moves them to a {@link Table} for good. Keys here have passed {@link MapKeys}.
 */
public abstract class ShapedObject extends MemberObject {
    private static final int INLINE_REFERENCES = 4;
    private static final int INLINE_PRIMITIVES = 3;
    private static final int GROWTH = 4;

    public Shape shape;

    /** The first field, or the table. */
    private Object reference0;

    private Object reference1;
    private Object reference2;
    private Object reference3;
    private long bits0;
    private long bits1;
    private long bits2;
    private Object[] moreReferences;
    private long[] moreBits;

    /** The caller writes each of the shape's fields. */
    protected ShapedObject(Shape shape) {
        this.shape = shape;
        makeRoom(shape);
    }

    final Object reference(int index) {
        return switch (index) {
            case 0 -> reference0;
            case 1 -> reference1;
            case 2 -> reference2;
            case 3 -> reference3;
            default -> moreReferences[index - INLINE_REFERENCES];
        };
    }

    final void setReference(int index, Object value) {
        switch (index) {
            case 0 -> reference0 = value;
            case 1 -> reference1 = value;
            case 2 -> reference2 = value;
            case 3 -> reference3 = value;
            default -> CompilerDirectives.castExact(moreReferences, Object[].class)[index - INLINE_REFERENCES] = value;
        }
    }

    final long bits(int index) {
        return switch (index) {
            case 0 -> bits0;
            case 1 -> bits1;
            case 2 -> bits2;
            default -> moreBits[index - INLINE_PRIMITIVES];
        };
    }

    final void setBits(int index, long value) {
        switch (index) {
            case 0 -> bits0 = value;
            case 1 -> bits1 = value;
            case 2 -> bits2 = value;
            default -> moreBits[index - INLINE_PRIMITIVES] = value;
        }
    }

    /** The size of an overflow array follows from the shape, so compiled code never has to check it. */
    private static int room(int count, int inline) {
        return count <= inline ? 0 : (count - inline + GROWTH - 1) / GROWTH * GROWTH;
    }

    private void makeRoom(Shape target) {
        int references = room(target.referenceCount(), INLINE_REFERENCES);
        int primitives = room(target.primitiveCount(), INLINE_PRIMITIVES);
        moreReferences = references == 0 ? null : new Object[references];
        moreBits = primitives == 0 ? null : new long[primitives];
    }

    /** Moves from a shape to its successor. The caller writes the new field. */
    public final void advance(Shape from, Shape to) {
        int references = room(to.referenceCount(), INLINE_REFERENCES);
        if (references != room(from.referenceCount(), INLINE_REFERENCES)) {
            moreReferences = references == GROWTH ? new Object[GROWTH] : Arrays.copyOf(moreReferences, references);
        }
        int primitives = room(to.primitiveCount(), INLINE_PRIMITIVES);
        if (primitives != room(from.primitiveCount(), INLINE_PRIMITIVES)) {
            moreBits = primitives == GROWTH ? new long[GROWTH] : Arrays.copyOf(moreBits, primitives);
        }
        shape = to;
    }

    /** Scripts never hold a table, so a field cannot be mistaken for one. */
    public final boolean hasTable() {
        return reference0 instanceof Table;
    }

    public final Table table() {
        return (Table) reference0;
    }

    public final int size() {
        return hasTable() ? table().size() : shape.size();
    }

    /** Changes whenever a key is added or removed. */
    public final int version() {
        return hasTable() ? table().version() : shape.size();
    }

    /** One past the last position. Positions hold while the {@link #version} does. */
    public final int end() {
        return hasTable() ? table().end() : shape.size();
    }

    /** Null where a key was removed. */
    public final Object keyAt(int position) {
        return hasTable() ? table().key(position) : shape.field(position).key();
    }

    public final Object valueAt(int position) {
        return hasTable() ? table().value(position) : shape.field(position).read(this);
    }

    @TruffleBoundary
    public final List<Object> keys() {
        List<Object> keys = new ArrayList<>(size());
        for (int position = 0; position < end(); position++) {
            TruffleSafepoint.poll(null);
            Object key = keyAt(position);
            if (key != null) {
                keys.add(key);
            }
        }
        return keys;
    }

    /** Null if the key is missing. */
    @TruffleBoundary
    public final Object get(Object key) {
        leaveObsoleteShape();
        if (hasTable()) {
            int entry = table().find(key);
            return entry < 0 ? null : table().value(entry);
        }
        Field field = key instanceof TruffleString name ? shape.find(name) : null;
        return field == null ? null : field.read(this);
    }

    /** Writes under a key that may be any of very many, so a new one makes this a table. */
    @TruffleBoundary
    public final void put(Object key, Object value) {
        if (!hasTable() && key instanceof TruffleString name && shape.find(name) != null) {
            putField(name, value);
        } else {
            toTable().put(key, value);
        }
    }

    /** Writes under a key that a program spells. */
    @TruffleBoundary
    public final void putField(TruffleString key, Object value) {
        Shape target = prepare(key, value);
        if (target == null) {
            toTable().put(key, value);
        } else {
            advance(shape, target);
            target.find(key).write(this, value);
        }
    }

    /** Widens what stands in the way of a write. Gives the shape after the write, or null if it takes a table. */
    @TruffleBoundary
    public final Shape prepare(TruffleString key, Object value) {
        leaveObsoleteShape();
        Field field = shape.find(key);
        if (field != null && !field.accepts(value)) {
            rebuild(field, Storage.ofField(value));
        }
        if (hasTable()) {
            return null;
        }
        return field != null ? shape : shape.with(key, Storage.ofField(value));
    }

    /** Gives the value that the key had, or null. */
    @TruffleBoundary
    public final Object remove(Object key) {
        Object value = get(key);
        if (value != null) {
            toTable().remove(table().find(key));
        }
        return value;
    }

    private void leaveObsoleteShape() {
        if (shape.isIrregular() && !hasTable()) {
            rebuild(null, null);
        }
    }

    /** Moves to the current shape for the same keys, with one field widened if it is given. */
    private void rebuild(Field widened, Storage storage) {
        Object[] values = new Object[shape.size()];
        Shape target = shape.root();
        for (int i = 0; i < values.length && target != null; i++) {
            Field field = shape.field(i);
            values[i] = field.read(this);
            target = target.with(
                    field.key(),
                    Objects.equals(field, widened) ? field.storage().join(storage) : field.storage());
        }
        if (target == null) {
            toTable();
            return;
        }
        shape = target;
        makeRoom(target);
        for (int i = 0; i < values.length; i++) {
            target.field(i).write(this, values[i]);
        }
    }

    private Table toTable() {
        if (!hasTable()) {
            Table table = new Table();
            for (int i = 0; i < shape.size(); i++) {
                table.put(keyAt(i), valueAt(i));
            }
            use(table);
        }
        return table();
    }

    final void use(Table table) {
        shape = shape.tableShape();
        makeRoom(shape);
        reference0 = table;
        reference1 = null;
        reference2 = null;
        reference3 = null;
    }

    @Override
    public final ScriptLanguage language() {
        return AlengLanguage.get(null);
    }

    @Override
    public List<String> memberNames() {
        List<String> names = new ArrayList<>();
        for (Object key : keys()) {
            if (key instanceof TruffleString name) {
                names.add(Strings.toJava(name));
            }
        }
        return names;
    }

    @Override
    public Object member(String name) {
        return get(Strings.of(name));
    }

    @Override
    protected final boolean canSet(String name) {
        return true;
    }

    @Override
    protected final void setMember(String name, Object value) {
        put(Strings.of(name), value);
    }
}
