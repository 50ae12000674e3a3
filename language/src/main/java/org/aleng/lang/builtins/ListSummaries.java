package org.aleng.lang.builtins;

import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.NeverDefault;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.LoopNode;
import com.oracle.truffle.api.strings.TruffleString;
import org.aleng.lang.nodes.access.ReadIndexNode;
import org.aleng.lang.values.AlengList;
import org.aleng.shared.calls.DispatchNode;
import org.aleng.shared.calls.DispatchNodeGen;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.library.Builtin;
import org.aleng.shared.library.BuiltinNode;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Numbers;
import org.aleng.shared.values.Strings;

/** The methods that boil a list down to one value. */
final class ListSummaries {
    private ListSummaries() {}

    @Builtin(signature = "List.Sum()", help = "Adds up the items, which must be numbers. An empty list gives 0.")
    abstract static class Sum extends BuiltinNode.Unary {
        @Specialization
        Object sum(AlengList list, @Cached ReadIndexNode read) {
            double sum = 0;
            for (int i = 0; i < list.size; i++) {
                Object item = read.executeWith(list, i);
                if (!Numbers.isNumber(item)) {
                    throw fail(ErrorKind.TYPE, "'Sum' needs numbers, but item {} is {type}.", i, item);
                }
                sum += Numbers.toDouble(item);
                TruffleSafepoint.poll(this);
            }
            LoopNode.reportLoopCount(this, list.size);
            return Numbers.narrow(sum);
        }
    }

    @Builtin(
            signature = "List.Min(key?: Function)",
            help = "Gives the first of the smallest items, in the order of `Sort`. An empty list is an `IndexError`.")
    abstract static class Min extends BuiltinNode.Binary {
        @Specialization
        static Object min(AlengList list, Object key, @Cached Extreme extreme) {
            return extreme.find(list, key, -1, "Min");
        }
    }

    @Builtin(
            signature = "List.Max(key?: Function)",
            help = "Gives the first of the largest items, in the order of `Sort`. An empty list is an `IndexError`.")
    abstract static class Max extends BuiltinNode.Binary {
        @Specialization
        static Object max(AlengList list, Object key, @Cached Extreme extreme) {
            return extreme.find(list, key, 1, "Max");
        }
    }

    /** Finds the item whose key lies furthest in a direction, which is 1 or -1. */
    static final class Extreme extends LocatedNode {
        @Child
        private ReadIndexNode read = ReadIndexNode.create();

        @Child
        private DispatchNode dispatch = DispatchNodeGen.create();

        @NeverDefault
        static Extreme create() {
            return new Extreme();
        }

        Object find(AlengList list, Object function, int direction, String name) {
            if (list.size == 0) {
                throw fail(ErrorKind.INDEX, "'{}' needs at least one item, but the list is empty.", name);
            }
            Object best = read.executeWith(list, 0);
            Object bestKey = function == Null.VALUE ? best : dispatch.call(function, best);
            if (!(Numbers.isNumber(bestKey) || bestKey instanceof TruffleString)) {
                throw fail(ErrorKind.TYPE, "'{}' cannot order by {type}.", name, bestKey);
            }
            for (int i = 1; i < list.size; i++) {
                Object item = read.executeWith(list, i);
                Object key = function == Null.VALUE ? item : dispatch.call(function, item);
                if (compare(key, bestKey, name) * direction > 0) {
                    best = item;
                    bestKey = key;
                }
                TruffleSafepoint.poll(this);
            }
            LoopNode.reportLoopCount(this, list.size);
            return best;
        }

        private int compare(Object a, Object b, String name) {
            if (Numbers.isNumber(a) && Numbers.isNumber(b)) {
                // Adding zero makes the two zeros one.
                return Double.compare(Numbers.toDouble(a) + 0.0, Numbers.toDouble(b) + 0.0);
            } else if (a instanceof TruffleString first && b instanceof TruffleString second) {
                return Strings.compare(first, second);
            }
            throw fail(ErrorKind.TYPE, "'{}' cannot compare {type} with {type}.", name, b, a);
        }
    }
}
