package org.aleng.lang.builtins;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import org.aleng.lang.nodes.access.AppendNode;
import org.aleng.lang.nodes.access.ReadIndexNode;
import org.aleng.lang.numbers.Exact;
import org.aleng.lang.numbers.ExactOperation;
import org.aleng.lang.numbers.ExactRange;
import org.aleng.lang.values.AlengList;
import org.aleng.lang.values.AlengMap;
import org.aleng.lang.values.BuiltinObject;
import org.aleng.lang.values.Foreign;
import org.aleng.lang.values.ForeignChanges;
import org.aleng.lang.values.Indexes;
import org.aleng.lang.values.Storage;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.library.Builtin;
import org.aleng.shared.library.BuiltinNode;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Numbers;
import org.aleng.shared.values.Strings;

/** The global functions for lists. */
final class ListFunctions {
    private ListFunctions() {}

    @Builtin(
            signature = "Len(value: List|String|Map|Bytes|Set|Queue|Heap)",
            returns = "Number",
            aliases = "len",
            help = "Gives the value's `.length`: its number of items, characters, keys or bytes.",
            takesForeign = true)
    abstract static class Len extends BuiltinNode.Unary {
        @Specialization
        static int list(AlengList list) {
            return list.size;
        }

        @Specialization
        static int string(TruffleString text) {
            return Strings.length(text);
        }

        @Specialization
        static int map(AlengMap map) {
            return map.size();
        }

        @Specialization
        @TruffleBoundary
        static int other(BuiltinObject collection) {
            return collection.length();
        }

        @Fallback
        int foreign(Object value) {
            return Foreign.length(value, this);
        }
    }

    @Builtin(
            signature = "Append(list: List, $items)",
            returns = "List",
            aliases = "append",
            help = "Adds the items to the end of the list, and gives the list.",
            takesForeign = true)
    abstract static class Append extends BuiltinNode.Binary {
        @Specialization(guards = "items.length == 1")
        static Object one(AlengList list, Object[] items, @Cached AppendNode append) {
            append.execute(list, items[0]);
            return list;
        }

        @Fallback
        @TruffleBoundary
        Object any(Object list, Object items) {
            for (Object item : (Object[]) items) {
                if (list instanceof AlengList own) {
                    own.add(item, this);
                } else {
                    ForeignChanges.setItem(list, Foreign.length(list, this), item, this);
                }
            }
            return list;
        }
    }

    @Builtin(
            signature = "Pop(list: List, index?: Number)",
            aliases = "pop",
            help = "Removes the item at the index, or else the last, and gives it. An empty list is an `IndexError`.",
            takesForeign = true)
    abstract static class Pop extends BuiltinNode.Binary {
        @Specialization(guards = "list.size > 0")
        static Object last(AlengList list, @SuppressWarnings("unused") Null index, @Cached ReadIndexNode read) {
            Object item = read.executeWith(list, list.size - 1);
            list.size--;
            if (list.objects != null) {
                list.objects[list.size] = null;
            }
            return item;
        }

        @Fallback
        @TruffleBoundary
        Object any(Object list, Object index) {
            int size = list instanceof AlengList own ? own.size : Foreign.length(list, this);
            if (size == 0) {
                throw fail(ErrorKind.INDEX, "Cannot pop from an empty list.");
            }
            int item = index == Null.VALUE ? size - 1 : Indexes.item(Numbers.toDouble(index), size, list, this);
            return list instanceof AlengList own ? own.removeAt(item) : ForeignChanges.removeItem(list, item, this);
        }
    }

    @Builtin(
            signature = "Range(start: Number, end?: Number, step?: Number)",
            returns = "List",
            takesExact = true,
            help =
                    "Gives a list of the numbers from the start up to the end, which is left out. With one argument, that is the end, and"
                            + " the start is 0. Without a step it counts by 1, down if the start is above the end.")
    abstract static class Range extends BuiltinNode.Ternary {
        private static final int POLL_EVERY = 1 << 12;

        @Specialization
        @TruffleBoundary
        AlengList range(Object first, Object second, Object third) {
            ExactRange exact = second == Null.VALUE
                    ? null
                    : ExactRange.of(first, second, third == Null.VALUE ? null : third, false, this);
            if (exact == null) {
                return ofDoubles(Numbers.toDouble(first), second, third);
            }
            double count = Numbers.toDouble(
                    Exact.isWhole(second)
                            ? ExactOperation.SUBTRACT.apply(second, first, this)
                            : Numbers.toDouble(second) - Numbers.toDouble(first));
            limits().checkList((long) (third == Null.VALUE ? Math.abs(count) : count / Numbers.toDouble(third)), this);
            AlengList list = new AlengList();
            while (exact.hasNext()) {
                TruffleSafepoint.poll(this);
                list.add(exact.next(this), this);
            }
            return list;
        }

        private AlengList ofDoubles(double first, Object second, Object third) {
            double start = second == Null.VALUE ? 0 : first;
            double end = second == Null.VALUE ? first : Numbers.toDouble(second);
            double step = third != Null.VALUE ? Numbers.toDouble(third) : start <= end ? 1 : -1;
            if (!(step > 0 || step < 0)) {
                throw fail(ErrorKind.VALUE, "The step of a range cannot be {}.", step == 0 ? "zero" : "NaN");
            }
            int size = count(start, end, step);
            boolean whole = Numbers.isInt(start) && Numbers.isInt(step) && Math.abs(end) < Integer.MAX_VALUE;
            AlengList list = new AlengList(AlengList.newArray(whole ? Storage.INT : Storage.DOUBLE, size), size);
            for (int k = 0; k < size; k++) {
                if (k % POLL_EVERY == 0) {
                    TruffleSafepoint.poll(this);
                }
                if (whole) {
                    list.ints[k] = (int) start + k * (int) step;
                } else {
                    list.doubles[k] = k == 0 ? start : start + k * step;
                }
            }
            return list;
        }

        /** Division may be one off from what {@code start + k * step} gives, and a loop over the same range goes by that. */
        private int count(double start, double end, double step) {
            if (!(step > 0 ? start < end : start > end)) {
                return 0;
            }
            long count = Math.max(1, limits().checkList((long) Math.ceil((end - start) / step), this));
            if (step > 0 ? start + count * step < end : start + count * step > end) {
                count++;
            } else if (count > 1
                    && (step > 0 ? start + (count - 1) * step >= end : start + (count - 1) * step <= end)) {
                count--;
            }
            return limits().checkList(count, this);
        }
    }
}
