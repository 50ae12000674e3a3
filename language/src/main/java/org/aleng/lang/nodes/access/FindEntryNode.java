package org.aleng.lang.nodes.access;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import org.aleng.lang.values.AlengList;
import org.aleng.lang.values.MapKeys;
import org.aleng.lang.values.Table;
import org.aleng.shared.errors.LocatedNode;

/** Finds the entry of a computed key in a table, or gives -1. */
@ImportStatic(Table.class)
public abstract class FindEntryNode extends LocatedNode {
    public abstract int execute(Table table, Object key);

    @Specialization
    static int whole(Table table, int key) {
        return table.findInt(key);
    }

    @Specialization
    static int string(Table table, TruffleString key) {
        return table.findString(key);
    }

    @Specialization(guards = "isInt(key)")
    static int wholeDouble(Table table, double key) {
        return table.findInt((int) key);
    }

    @Specialization(guards = "isPair(key)")
    static int pair(Table table, AlengList key) {
        return table.findPair(key);
    }

    @Fallback
    final int other(Table table, Object key) {
        return table.find(MapKeys.key(key, this));
    }
}
