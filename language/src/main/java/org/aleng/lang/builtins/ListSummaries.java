package org.aleng.lang.builtins;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.NeverDefault;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.LoopNode;
import org.aleng.lang.nodes.access.ReadIndexNode;
import org.aleng.lang.nodes.operators.TruthNode;
import org.aleng.lang.numbers.Exact;
import org.aleng.lang.numbers.ExactOperation;
import org.aleng.lang.values.AlengList;
import org.aleng.lang.values.Foreign;
import org.aleng.lang.values.Ordering;
import org.aleng.shared.calls.Callable;
import org.aleng.shared.calls.DispatchNode;
import org.aleng.shared.calls.DispatchNodeGen;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.library.Builtin;
import org.aleng.shared.library.BuiltinNode;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Numbers;

/** The methods that boil a list down to one value. */
final class ListSummaries {
    private ListSummaries() {}

    @Builtin(
            signature = "List.Sum()",
            returns = "Number",
            help = "Adds up the items, which must be numbers. An empty list gives 0.")
    abstract static class Sum extends BuiltinNode.Unary {
        @Specialization
        Object sum(AlengList list, @Cached ReadIndexNode read) {
            double sum = 0;
            for (int i = 0; i < list.size; i++) {
                Object item = read.executeWith(list, i);
                if (!Numbers.isPlain(item)) {
                    expectFailure();
                    return sumFrom(list, i, sum);
                }
                sum += Numbers.plainToDouble(item);
                TruffleSafepoint.poll(this);
            }
            LoopNode.reportLoopCount(this, list.size);
            return Numbers.narrow(sum);
        }

        /** Goes on from the first item that is not a plain number. */
        @TruffleBoundary
        private Object sumFrom(AlengList list, int start, double before) {
            Object sum = before;
            for (int i = start; i < list.size; i++) {
                Object item = list.get(i);
                if (!Numbers.isNumber(item)) {
                    throw fail(ErrorKind.TYPE, "'Sum' needs numbers, but item {} is {type}.", i, item);
                }
                sum = Exact.applies(sum, item)
                        ? ExactOperation.ADD.apply(sum, item, this)
                        : Numbers.toDouble(sum) + Numbers.toDouble(item);
                TruffleSafepoint.poll(this);
            }
            return sum;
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
            Ordering.check(bestKey, name, this);
            for (int i = 1; i < list.size; i++) {
                Object item = read.executeWith(list, i);
                Object key = function == Null.VALUE ? item : dispatch.call(function, item);
                if (Integer.signum(Ordering.compare(bestKey, key, name, this)) == -direction) {
                    best = item;
                    bestKey = key;
                }
                TruffleSafepoint.poll(this);
            }
            LoopNode.reportLoopCount(this, list.size);
            return best;
        }
    }

    @Builtin(signature = "List.Last()", help = "Gives the last item. An empty list is an `IndexError`.")
    abstract static class Last extends BuiltinNode.Unary {
        @Specialization
        Object last(AlengList list, @Cached ReadIndexNode read) {
            if (list.size == 0) {
                throw fail(ErrorKind.INDEX, "'Last' needs at least one item, but the list is empty.");
            }
            return read.executeWith(list, list.size - 1);
        }
    }

    @Builtin(
            signature = "List.Any(test?: Function)",
            returns = "Boolean",
            help = "Tells whether the test, or without one the item itself, counts as true for some item.")
    abstract static class Any extends BuiltinNode.Binary {
        @Specialization
        static boolean test(AlengList list, Object test, @Cached Tester tester) {
            return tester.find(list, 0, test, true) >= 0;
        }
    }

    @Builtin(
            signature = "List.All(test?: Function)",
            returns = "Boolean",
            help = "Tells whether the test, or without one the item itself, counts as true for every item.")
    abstract static class All extends BuiltinNode.Binary {
        @Specialization
        static boolean test(AlengList list, Object test, @Cached Tester tester) {
            return tester.find(list, 0, test, false) < 0;
        }
    }

    @Builtin(
            signature = "List.Count(wanted)",
            returns = "Number",
            help =
                    "Counts the items for which a function's result counts as true, or that are `==` to any other value.")
    abstract static class Count extends BuiltinNode.Binary {
        @Specialization(guards = "isFunction(test)")
        static int passing(AlengList list, Object test, @Cached Tester tester) {
            int count = 0;
            for (int i = tester.find(list, 0, test, true); i >= 0; i = tester.find(list, i + 1, test, true)) {
                count++;
            }
            return count;
        }

        @Specialization(guards = "!isFunction(value)")
        static int equal(AlengList list, Object value, @Cached ListMethods.Finder finder) {
            int count = 0;
            for (int i = finder.find(list, 0, value); i >= 0; i = finder.find(list, i + 1, value)) {
                count++;
            }
            return count;
        }

        static boolean isFunction(Object value) {
            return value instanceof Callable || (Foreign.is(value) && Foreign.isFunction(value));
        }
    }

    /** Finds the next item for which a test has a wanted outcome. */
    static final class Tester extends LocatedNode {
        @Child
        private ReadIndexNode read = ReadIndexNode.create();

        @Child
        private DispatchNode dispatch = DispatchNodeGen.create();

        @Child
        private TruthNode truth = TruthNode.create();

        @NeverDefault
        static Tester create() {
            return new Tester();
        }

        int find(AlengList list, int from, Object test, boolean wanted) {
            int index = from;
            for (; index < list.size; index++) {
                TruffleSafepoint.poll(this);
                Object item = read.executeWith(list, index);
                if (truth.executeWith(test == Null.VALUE ? item : dispatch.call(test, item)) == wanted) {
                    LoopNode.reportLoopCount(this, index - from + 1);
                    return index;
                }
            }
            LoopNode.reportLoopCount(this, index - from);
            return -1;
        }
    }
}
