package org.aleng.lang.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import org.aleng.lang.AlengLanguage;
import org.aleng.shared.values.Null;

/** Makes many maps with the same keys, such as the rows of a table. They share the keys, and a node reads them as quickly as it does a literal. */
public final class Records {
    private final Object[] keys;
    private final Shape root;

    /** Null if the keys cannot have a shape. */
    private TruffleString[] names;

    private Shape shape;

    /** Without a shape, each map starts as a copy of this table, in which the keys have these entries. */
    private Table model;

    private int[] entries;

    /** The keys have passed {@link MapKeys}. Of equal ones, the last one's value wins. The node may be null. */
    @TruffleBoundary
    public Records(List<?> keys, Node at) {
        this.keys = keys.toArray();
        this.root = AlengLanguage.get(at).emptyRecord();
        boolean named = new HashSet<>(keys).size() == keys.size();
        for (Object key : keys) {
            named &= key instanceof TruffleString;
        }
        this.names = named ? Arrays.copyOf(this.keys, keys.size(), TruffleString[].class) : null;
    }

    public AlengMap make(Object[] values) {
        return make(values, 0);
    }

    /** A map of the keys and the values from an index on. The array is not kept. */
    @TruffleBoundary
    public AlengMap make(Object[] values, int from) {
        if (names != null && !fits(values, from)) {
            shape = root.withAll(names, values, from);
            names = shape == null ? null : names;
        }
        if (shape == null) {
            return withTable(values, from);
        }
        AlengMap map = new AlengMap(shape);
        for (int i = 0; i < keys.length; i++) {
            shape.field(i).write(map, values[from + i]);
        }
        return map;
    }

    private boolean fits(Object[] values, int from) {
        boolean fits = shape != null && !shape.isIrregular();
        for (int i = 0; fits && i < keys.length; i++) {
            fits = shape.field(i).accepts(values[from + i]);
        }
        return fits;
    }

    private AlengMap withTable(Object[] values, int from) {
        if (model == null) {
            model = new Table();
            entries = new int[keys.length];
            for (int i = 0; i < keys.length; i++) {
                model.put(keys[i], Null.VALUE);
                entries[i] = model.find(keys[i]);
            }
        }
        Table table = model.copy();
        for (int i = 0; i < keys.length; i++) {
            table.setValue(entries[i], values[from + i]);
        }
        AlengMap map = new AlengMap(root);
        map.use(table);
        return map;
    }
}
