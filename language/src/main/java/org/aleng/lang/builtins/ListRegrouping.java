package org.aleng.lang.builtins;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Specialization;
import java.util.HashSet;
import java.util.Set;
import org.aleng.lang.values.AlengList;
import org.aleng.lang.values.AlengMap;
import org.aleng.lang.values.Foreign;
import org.aleng.lang.values.Identity;
import org.aleng.lang.values.Lists;
import org.aleng.lang.values.MapKeys;
import org.aleng.lang.values.Table;
import org.aleng.shared.library.Builtin;
import org.aleng.shared.library.BuiltinNode;
import org.aleng.shared.values.Null;

/** The methods that put a list's items into new lists. */
final class ListRegrouping {
    private ListRegrouping() {}

    @Builtin(
            signature = "List.GroupBy(key: Function)",
            returns = "Map",
            help = "Gives a map from each result of the function to a list of the items that gave it.")
    abstract static class GroupBy extends BuiltinNode.Binary {
        @Specialization
        AlengMap group(AlengList list, Object key, @Cached ListMethods.Mapper mapper) {
            AlengList items = Lists.slice(list, 0, list.size);
            return group(items, mapper.map(items, key));
        }

        @TruffleBoundary
        private AlengMap group(AlengList items, AlengList keys) {
            AlengMap groups = AlengMap.empty(this);
            for (int i = 0; i < items.size; i++) {
                TruffleSafepoint.poll(this);
                Object key = MapKeys.key(keys.get(i), this);
                AlengList group = (AlengList) groups.get(key);
                if (group == null) {
                    group = new AlengList();
                    groups.put(key, group);
                }
                group.add(items.get(i), this);
            }
            return groups;
        }
    }

    @Builtin(
            signature = "List.Unique(key?: Function)",
            returns = "List",
            help =
                    "Gives a new list of the first of each group of equal items, or of those with equal keys. What can be a map's key is compared as one, and all else with `==`.")
    abstract static class Unique extends BuiltinNode.Binary {
        @Specialization
        AlengList unique(AlengList list, Object key, @Cached ListMethods.Mapper mapper) {
            AlengList items = Lists.slice(list, 0, list.size);
            return firsts(items, key == Null.VALUE ? items : mapper.map(items, key));
        }

        @TruffleBoundary
        private AlengList firsts(AlengList items, AlengList keys) {
            Table seen = new Table();
            Set<Identity> seenOthers = new HashSet<>();
            AlengList kept = new AlengList();
            for (int i = 0; i < items.size; i++) {
                TruffleSafepoint.poll(this);
                Object key = MapKeys.tryKey(keys.get(i));
                if (key == null
                        ? seenOthers.add(new Identity(keys.get(i)))
                        : seen.find(key) < 0 && seen.addKey(key) >= 0) {
                    kept.add(items.get(i), this);
                }
            }
            return kept;
        }
    }

    @Builtin(
            signature = "List.Zip(other: List, $more: List)",
            returns = "List",
            help =
                    "Gives a list of the lists' first items, then one of their second items, and so on until the shortest ends.")
    abstract static class Zip extends BuiltinNode.Ternary {
        @Specialization
        @TruffleBoundary
        AlengList zip(AlengList list, AlengList other, Object[] more) {
            int size = Math.min(list.size, other.size);
            for (Object next : more) {
                size = Math.min(size, ((AlengList) next).size);
            }
            AlengList rows = new AlengList();
            Object[] row = new Object[2 + more.length];
            for (int i = 0; i < size; i++) {
                TruffleSafepoint.poll(this);
                for (int k = 0; k < row.length; k++) {
                    row[k] = (k == 0 ? list : k == 1 ? other : (AlengList) more[k - 2]).get(i);
                }
                rows.add(AlengList.ofAll(row), this);
            }
            return rows;
        }
    }

    @Builtin(
            signature = "List.Flatten()",
            returns = "List",
            help = "Gives a new list with the items of each inner list in its place. It opens one level.")
    abstract static class Flatten extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        AlengList flatten(AlengList list) {
            AlengList flat = new AlengList();
            for (int i = 0; i < list.size; i++) {
                TruffleSafepoint.poll(this);
                Object item = Foreign.isList(list.get(i)) ? Foreign.toList(list.get(i), this) : list.get(i);
                if (!(item instanceof AlengList inner)) {
                    flat.add(item, this);
                    continue;
                }
                for (int k = 0; k < inner.size; k++) {
                    TruffleSafepoint.poll(this);
                    flat.add(inner.get(k), this);
                }
            }
            return flat;
        }
    }
}
