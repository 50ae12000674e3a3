package org.aleng.lang.builtins.collections;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Specialization;
import java.util.List;
import org.aleng.lang.nodes.access.FindEntryNode;
import org.aleng.lang.values.AlengList;
import org.aleng.lang.values.Cursor;
import org.aleng.lang.values.ItemSet;
import org.aleng.lang.values.Lists;
import org.aleng.lang.values.MapKeys;
import org.aleng.lang.values.Table;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.library.Builtin;
import org.aleng.shared.library.BuiltinNode;
import org.aleng.shared.library.Library;

/** The methods of sets. */
public final class SetMethods {
    public static final Library LIBRARY = new Library(
            "Set methods",
            "Called on a set of `std/collections`. `other` is a set, or whatever else `For` can walk.",
            List.of(SetMethodsFactory.getFactories()));

    private SetMethods() {}

    @Builtin(signature = "Set.Add(item)", returns = "Boolean", help = "Adds the item, and tells whether it is new.")
    abstract static class Add extends BuiltinNode.Binary {
        @Specialization
        boolean add(ItemSet set, Object item, @Cached FindEntryNode find) {
            boolean isNew = find.execute(set.table, item) < 0;
            if (isNew) {
                set.addNew(item, this);
            }
            return isNew;
        }
    }

    @Builtin(
            signature = "Set.Remove(item)",
            returns = "Boolean",
            help = "Removes the item, and tells whether it was there.")
    abstract static class Remove extends BuiltinNode.Binary {
        @Specialization
        static boolean remove(ItemSet set, Object item, @Cached FindEntryNode find) {
            int entry = find.execute(set.table, item);
            if (entry >= 0) {
                set.remove(entry);
            }
            return entry >= 0;
        }
    }

    @Builtin(signature = "Set.Contains(item)", returns = "Boolean", help = "Tells whether the item is in the set.")
    abstract static class Contains extends BuiltinNode.Binary {
        @Specialization
        static boolean test(ItemSet set, Object item, @Cached FindEntryNode find) {
            return find.execute(set.table, item) >= 0;
        }
    }

    @Builtin(signature = "Set.Union(other)", returns = "Set", help = "Gives a new set of the items that are in either.")
    abstract static class Union extends BuiltinNode.Binary {
        @Specialization
        @TruffleBoundary
        ItemSet union(ItemSet set, Object other) {
            return addAll(new ItemSet(set.table.copy()), other, this);
        }
    }

    @Builtin(
            signature = "Set.Intersection(other)",
            returns = "Set",
            help = "Gives a new set of the items that are in both.")
    abstract static class Intersection extends BuiltinNode.Binary {
        @Specialization
        ItemSet intersection(ItemSet set, Object other) {
            return select(set, other, true, this);
        }
    }

    @Builtin(
            signature = "Set.Difference(other)",
            returns = "Set",
            help = "Gives a new set of the items that are not in the other.")
    abstract static class Difference extends BuiltinNode.Binary {
        @Specialization
        ItemSet difference(ItemSet set, Object other) {
            return select(set, other, false, this);
        }
    }

    @Builtin(signature = "Set.ToList()", returns = "List", help = "Gives a new list of the items.")
    abstract static class ToList extends CollectionsModule.Listing {}

    static ItemSet addAll(ItemSet set, Object items, LocatedNode at) {
        AlengList list = Lists.ofWalkable(items, at);
        for (int i = 0; i < list.size; i++) {
            TruffleSafepoint.poll(at);
            Object key = MapKeys.key(list.get(i), at);
            if (set.table.find(key) < 0) {
                set.addNew(key, at);
            }
        }
        return set;
    }

    @TruffleBoundary
    private static ItemSet select(ItemSet set, Object other, boolean inOther, LocatedNode at) {
        ItemSet second = other instanceof ItemSet own ? own : addAll(new ItemSet(new Table()), other, at);
        ItemSet selected = new ItemSet(new Table());
        for (Cursor items = set.open(at); items.advance(at); ) {
            TruffleSafepoint.poll(at);
            if ((second.table.find(items.item()) >= 0) == inOther) {
                selected.addNew(items.item(), at);
            }
        }
        return selected;
    }
}
