package org.aleng.lang.builtins;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.GenerateCached;
import com.oracle.truffle.api.dsl.Specialization;
import org.aleng.lang.nodes.access.FindEntryNode;
import org.aleng.lang.nodes.access.ReadEntryNode;
import org.aleng.lang.values.AlengList;
import org.aleng.lang.values.AlengMap;
import org.aleng.lang.values.Cursor;
import org.aleng.lang.values.Foreign;
import org.aleng.lang.values.ForeignChanges;
import org.aleng.lang.values.MapKeys;
import org.aleng.lang.values.ShapedObject;
import org.aleng.lang.values.Table;
import org.aleng.shared.library.Builtin;
import org.aleng.shared.library.BuiltinNode;
import org.aleng.shared.values.Null;

/** The global functions for maps. Those that only look also take an instance, whose keys are its fields. */
final class MapFunctions {
    private MapFunctions() {}

    /** Lists something of each entry. A foreign map is walked as it is, since its keys may be of any type. */
    @GenerateCached(value = false, inherit = false)
    abstract static class Listing extends BuiltinNode.Unary {
        abstract Object pick(Object key, Object value);

        @Specialization
        @TruffleBoundary
        AlengList own(ShapedObject map) {
            AlengList picked = new AlengList();
            for (int position = 0; position < map.end(); position++) {
                TruffleSafepoint.poll(this);
                Object key = map.keyAt(position);
                if (key != null) {
                    picked.add(pick(key, map.valueAt(position)), this);
                }
            }
            return picked;
        }

        @Fallback
        @TruffleBoundary
        AlengList foreign(Object map) {
            AlengList picked = new AlengList();
            for (Cursor entries = Foreign.entries(map, this); entries.advance(this); ) {
                TruffleSafepoint.poll(this);
                picked.add(pick(entries.item(), entries.value()), this);
            }
            return picked;
        }
    }

    @Builtin(
            signature = "Keys(map: Map|Instance)",
            returns = "List",
            help = "Gives a new list of the keys, in the order in which they were added.",
            takesForeign = true)
    abstract static class Keys extends Listing {
        @Override
        final Object pick(Object key, Object value) {
            return key;
        }
    }

    @Builtin(
            signature = "Values(map: Map|Instance)",
            returns = "List",
            help = "Gives a new list of the values, in the order of their keys.",
            takesForeign = true)
    abstract static class Values extends Listing {
        @Override
        final Object pick(Object key, Object value) {
            return value;
        }
    }

    @Builtin(
            signature = "Items(map: Map|Instance)",
            returns = "List",
            help = "Gives a new list of `[key, value]` pairs, in the order of the keys.",
            takesForeign = true)
    abstract static class Items extends Listing {
        @Override
        final Object pick(Object key, Object value) {
            return new AlengList(new Object[] {key, value}, 2);
        }
    }

    @Builtin(
            signature = "Has(map: Map|Instance, key)",
            returns = "Boolean",
            help = "Tells whether the map has the key.",
            takesForeign = true)
    abstract static class Has extends BuiltinNode.Binary {
        @Specialization
        static boolean own(ShapedObject map, Object key, @Cached ReadEntryNode read) {
            return read.execute(map, key, null) != null;
        }

        @Fallback
        boolean foreign(Object map, Object key) {
            return Foreign.get(map, key, this) != null;
        }
    }

    @Builtin(
            signature = "Get(map: Map|Instance, key, default?)",
            help = "Gives the value of the key. If there is no such key, it gives the default, or null.",
            takesForeign = true)
    abstract static class Get extends BuiltinNode.Ternary {
        @Specialization
        static Object own(ShapedObject map, Object key, Object otherwise, @Cached ReadEntryNode read) {
            return read.execute(map, key, otherwise);
        }

        @Fallback
        Object foreign(Object map, Object key, Object otherwise) {
            Object value = Foreign.get(map, key, this);
            return value == null ? otherwise : value;
        }
    }

    @Builtin(
            signature = "Remove(map: Map, key)",
            help = "Removes the key, and gives the value that it had, or null if there was no such key.",
            takesForeign = true)
    abstract static class Remove extends BuiltinNode.Binary {
        @Specialization(guards = "map.hasTable()")
        static Object fromTable(AlengMap map, Object key, @Cached FindEntryNode find) {
            Table table = map.table();
            int entry = find.execute(table, key);
            if (entry < 0) {
                return Null.VALUE;
            }
            Object removed = table.value(entry);
            table.remove(entry);
            return removed;
        }

        @Fallback
        @TruffleBoundary
        Object other(Object map, Object key) {
            Object removed = map instanceof AlengMap own
                    ? own.remove(MapKeys.key(key, this))
                    : ForeignChanges.remove(map, key, this);
            return removed == null ? Null.VALUE : removed;
        }
    }
}
