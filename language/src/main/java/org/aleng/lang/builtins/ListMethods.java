package org.aleng.lang.builtins;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.NeverDefault;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.LoopNode;
import com.oracle.truffle.api.profiles.InlinedConditionProfile;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.List;
import org.aleng.lang.nodes.access.AppendNode;
import org.aleng.lang.nodes.access.AppendNodeGen;
import org.aleng.lang.nodes.access.ReadIndexNode;
import org.aleng.lang.nodes.operators.EqualityNode;
import org.aleng.lang.nodes.operators.EqualityNodeGen;
import org.aleng.lang.nodes.operators.TruthNode;
import org.aleng.lang.values.AlengList;
import org.aleng.lang.values.Foreign;
import org.aleng.lang.values.ForeignChanges;
import org.aleng.lang.values.Indexes;
import org.aleng.lang.values.Lists;
import org.aleng.lang.values.Printer;
import org.aleng.lang.values.Sorting;
import org.aleng.shared.calls.Callable;
import org.aleng.shared.calls.DispatchNode;
import org.aleng.shared.calls.DispatchNodeGen;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.library.Builtin;
import org.aleng.shared.library.BuiltinNode;
import org.aleng.shared.library.Library;
import org.aleng.shared.text.Characters;
import org.aleng.shared.text.TextBuilder;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Numbers;

/** The methods of lists. Each call of one has its own cache for the function that it is given, so that inlines too. */
final class ListMethods {
    static final Library LIBRARY = new Library(
            "List methods",
            "Called on a list, as in `names.Sort()`.",
            List.of(
                    ListMethodsFactory.getFactories(),
                    ListRegroupingFactory.getFactories(),
                    ListSummariesFactory.getFactories()));

    private ListMethods() {}

    /** Makes the list of a function's results. A function may change the list, so its size is asked on each pass. */
    static final class Mapper extends LocatedNode {
        @Child
        private ReadIndexNode read = ReadIndexNode.create();

        @Child
        private DispatchNode dispatch = DispatchNodeGen.create();

        @Child
        private AppendNode append = AppendNodeGen.create();

        @NeverDefault
        static Mapper create() {
            return new Mapper();
        }

        AlengList map(AlengList list, Object function) {
            AlengList results = new AlengList(new int[list.size], 0);
            for (int i = 0; i < list.size; i++) {
                append.execute(results, dispatch.call(function, read.executeWith(list, i)));
                TruffleSafepoint.poll(this);
            }
            LoopNode.reportLoopCount(this, results.size);
            return results;
        }
    }

    @Builtin(
            signature = "List.Map(function: Function)",
            returns = "List",
            help = "Gives a new list of the function's result for each item.")
    abstract static class MapItems extends BuiltinNode.Binary {
        @Specialization
        static AlengList map(AlengList list, Object function, @Cached Mapper mapper) {
            return mapper.map(list, function);
        }
    }

    @Builtin(
            signature = "List.Filter(test: Function)",
            returns = "List",
            help = "Gives a new list of the items for which the function's result counts as true.")
    abstract static class Filter extends BuiltinNode.Binary {
        @Specialization
        AlengList filter(
                AlengList list,
                Object test,
                @Cached ReadIndexNode read,
                @Cached DispatchNode dispatch,
                @Cached TruthNode truth,
                @Cached AppendNode append) {
            AlengList kept = new AlengList();
            for (int i = 0; i < list.size; i++) {
                Object item = read.executeWith(list, i);
                if (truth.executeWith(dispatch.call(test, item))) {
                    append.execute(kept, item);
                }
                TruffleSafepoint.poll(this);
            }
            LoopNode.reportLoopCount(this, list.size);
            return kept;
        }
    }

    @Builtin(
            signature = "List.Reduce(function: Function, start)",
            help =
                    "Calls `function(result, item)` for each item, beginning with `start` as the result, and gives the last result.")
    abstract static class Reduce extends BuiltinNode.Ternary {
        @Specialization
        Object reduce(
                AlengList list,
                Object function,
                Object start,
                @Cached ReadIndexNode read,
                @Cached DispatchNode dispatch) {
            Object result = start;
            for (int i = 0; i < list.size; i++) {
                result = dispatch.call(function, result, read.executeWith(list, i));
                TruffleSafepoint.poll(this);
            }
            LoopNode.reportLoopCount(this, list.size);
            return result;
        }
    }

    @Builtin(
            signature = "List.Sort(key?: Function, descending?: Boolean)",
            returns = "List",
            help =
                    "Sorts the list in place, smallest first unless `descending`, and gives it. The items, or what `key` gives for each, must be all numbers, all strings, or all lists, which go item by item. Equal ones keep their order.",
            takesForeign = true)
    abstract static class Sort extends BuiltinNode.Ternary {
        @Specialization
        Object sort(
                Object list,
                Object key,
                Object descending,
                @Cached Mapper mapper,
                @Cached InlinedConditionProfile keyed) {
            // The key function sees the list, and may change it, while a copy is sorted.
            AlengList items =
                    list instanceof AlengList own ? Lists.slice(own, 0, own.size) : Foreign.toList(list, this);
            if (items.size > 0 && key instanceof Callable function && function.code.fewest() == 2) {
                throw fail(ErrorKind.ARITY, "'Sort' calls its function with 1 argument, but this one takes 2.")
                        .hint(
                                "Give each item's key, not a comparison: 'Sort(Fn(row) row.age End)'. A list of keys sorts by several, and 'Sort(key, True)' puts the largest first.");
            }
            AlengList keys = keyed.profile(this, key != Null.VALUE) ? mapper.map(items, key) : items;
            int[] order = Sorting.order(keys, descending instanceof Boolean down && down, this);
            return list instanceof AlengList own
                    ? refill(own, Lists.select(items, order))
                    : ForeignChanges.reorder(list, order, this);
        }
    }

    @Builtin(
            signature = "List.Reverse()",
            returns = "List",
            help = "Reverses the list in place, and gives it.",
            takesForeign = true)
    abstract static class Reverse extends BuiltinNode.Unary {
        @Specialization
        Object reverse(Object list) {
            return list instanceof AlengList own
                    ? refill(own, Lists.reversed(own))
                    : ForeignChanges.reverse(list, this);
        }
    }

    @Builtin(
            signature = "List.Insert(index: Number, value)",
            returns = "List",
            help =
                    "Puts the value before the item at the index, or at the end if that is the length, and gives the list.",
            takesForeign = true)
    abstract static class Insert extends BuiltinNode.Ternary {
        @Specialization
        Object insert(Object list, double index, Object value) {
            if (list instanceof AlengList own) {
                own.insert(Indexes.gap(index, own.size, own, this), value, this);
                return own;
            }
            return ForeignChanges.insert(list, Indexes.gap(index, Foreign.length(list, this), list, this), value, this);
        }
    }

    @TruffleBoundary
    private static AlengList refill(AlengList list, AlengList items) {
        list.become(items);
        return list;
    }

    @Builtin(
            signature = "List.Slice(from: Number, to?: Number)",
            returns = "List",
            help = "Gives a new list of the items from one index up to another, which is left out, or to the end.")
    abstract static class Slice extends BuiltinNode.Ternary {
        @Specialization
        AlengList slice(AlengList list, double from, Object to) {
            int start = Indexes.bound(from, list.size, list, this);
            int end = to == Null.VALUE ? list.size : Indexes.bound(Numbers.toDouble(to), list.size, list, this);
            return Lists.slice(list, start, Math.max(start, end));
        }
    }

    /** Finds the first item that is {@code ==} to a value. */
    static final class Finder extends LocatedNode {
        @Child
        private ReadIndexNode read = ReadIndexNode.create();

        @Child
        private EqualityNode equal = EqualityNodeGen.create(null, null);

        @NeverDefault
        static Finder create() {
            return new Finder();
        }

        int find(AlengList list, int from, Object value) {
            int index = from;
            while (index < list.size && !equal.executeWith(read.executeWith(list, index), value)) {
                index++;
                TruffleSafepoint.poll(this);
            }
            LoopNode.reportLoopCount(this, index - from);
            return index < list.size ? index : -1;
        }
    }

    @Builtin(
            signature = "List.Find(value)",
            returns = "Number",
            help = "Gives the index of the first item that is `==` to the value, or -1.")
    abstract static class Find extends BuiltinNode.Binary {
        @Specialization
        static int find(AlengList list, Object value, @Cached Finder finder) {
            return finder.find(list, 0, value);
        }
    }

    @Builtin(
            signature = "List.Contains(value)",
            returns = "Boolean",
            help = "Tells whether an item is `==` to the value.")
    abstract static class Contains extends BuiltinNode.Binary {
        @Specialization
        static boolean contains(AlengList list, Object value, @Cached Finder finder) {
            return finder.find(list, 0, value) >= 0;
        }
    }

    @Builtin(
            signature = "List.Join(separator: String)",
            returns = "String",
            help = "Gives one string of the items' printed forms, with the separator between them.")
    abstract static class Join extends BuiltinNode.Binary {
        @Specialization
        @TruffleBoundary
        TruffleString join(AlengList list, TruffleString separator) {
            Characters between = Characters.of(separator);
            TextBuilder out = new TextBuilder(this);
            for (int i = 0; i < list.size; i++) {
                out.append(between, 0, i == 0 ? 0 : between.length());
                Printer.append(out, list.get(i), this);
                TruffleSafepoint.poll(this);
            }
            return out.toText();
        }
    }
}
