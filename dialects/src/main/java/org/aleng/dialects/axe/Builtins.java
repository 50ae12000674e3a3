package org.aleng.dialects.axe;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import org.aleng.dialects.common.ForeignValues;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.Messages;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.library.Builtin;
import org.aleng.shared.library.BuiltinNode;
import org.aleng.shared.text.GrowingTexts;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Strings;

/** Axe's built-in functions. */
final class Builtins {
    private Builtins() {}

    @Builtin(signature = "print($values)", help = "Writes the values with a space between them, and ends the line.")
    abstract static class Print extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        Object print(Object[] values) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < values.length; i++) {
                line.append(i == 0 ? "" : " ").append(Printer.print(values[i], this));
                limits().checkString(line.length(), this);
            }
            context().console().print(line.append('\n').toString(), this);
            return Null.VALUE;
        }
    }

    @Builtin(
            signature = "len(value: list|string)",
            help = "Gives the number of items or characters.",
            takesForeign = true)
    abstract static class Len extends BuiltinNode.Unary {
        @Specialization
        static long list(AxeList list) {
            return list.size();
        }

        @Specialization
        static long string(TruffleString text) {
            return Strings.length(text);
        }

        @Fallback
        long foreign(Object list) {
            return ForeignValues.length(list, this);
        }
    }

    @Builtin(
            signature = "get(items: list, index: int)",
            help = "Gives an item. The first has the index 0, and the last also has the index -1.",
            takesForeign = true)
    abstract static class Get extends BuiltinNode.Binary {
        @Specialization
        Object own(AxeList list, long index) {
            return list.get((int) place(index, list.size()));
        }

        @Fallback
        Object foreign(Object list, Object index) {
            return ForeignValues.item(language(), list, place((Long) index, ForeignValues.length(list, this)), this);
        }

        private long place(long index, long size) {
            long place = index < 0 ? index + size : index;
            if (place < 0 || place >= size) {
                expectFailure();
                throw fail(
                        ErrorKind.INDEX,
                        "Index {} is out of range for a list of {}.",
                        index,
                        Messages.count(size, "item"));
            }
            return place;
        }
    }

    @Builtin(signature = "push(items: list, item)", help = "Gives a new list that has the item at its end.")
    abstract static class Push extends BuiltinNode.Binary {
        @Specialization
        Object push(AxeList list, Object item) {
            return list.push(item, this);
        }
    }

    @Builtin(signature = "type(value)", help = "Gives the name of the value's type, such as \"int\" or \"list\".")
    abstract static class Type extends BuiltinNode.Unary {
        @Specialization
        static Object type(Object value) {
            return AxeType.of(value).text();
        }
    }

    @Builtin(signature = "concat(first: string|list, $more: string|list)", help = "Joins strings, or joins lists.")
    abstract static class Concat extends BuiltinNode.Binary {
        @Specialization
        Object strings(TruffleString first, Object[] more) {
            TruffleString joined = first;
            for (Object part : more) {
                if (!(part instanceof TruffleString next)) {
                    throw mixed(first, part);
                }
                joined = GrowingTexts.join(joined, next, this);
            }
            return joined;
        }

        @Specialization
        @TruffleBoundary
        Object lists(AxeList first, Object[] more) {
            AxeList joined = first;
            for (Object part : more) {
                if (!(part instanceof AxeList next)) {
                    throw mixed(first, part);
                }
                limits().checkList((long) joined.size() + next.size(), this);
                for (int i = 0; i < next.size(); i++) {
                    TruffleSafepoint.poll(this);
                    joined = joined.push(next.get(i), this);
                }
            }
            return joined;
        }

        private ScriptError mixed(Object first, Object other) {
            return fail(ErrorKind.TYPE, "'concat' cannot join {type} and {type}.", first, other);
        }
    }

    @Builtin(
            signature = "range(start: int, end?: int, step?: int)",
            help = "Lists the integers from the start up to, or down to, just before the end. A single argument is the"
                    + " end, and the start is then 0.")
    abstract static class Range extends BuiltinNode.Ternary {
        @Specialization
        @TruffleBoundary
        Object range(long first, Object second, Object third) {
            long start = second == Null.VALUE ? 0 : first;
            long end = second == Null.VALUE ? first : (Long) second;
            long step = third == Null.VALUE ? 1 : (Long) third;
            if (step == 0) {
                throw fail(ErrorKind.VALUE, "The step of a range cannot be zero.");
            }
            long[] items = new long[limits().checkList(count(start, end, step), this)];
            for (int i = 0; i < items.length; i++) {
                TruffleSafepoint.poll(this);
                items[i] = start + i * step;
            }
            return new AxeList(items);
        }

        /** The distance between two integers may need all 64 bits, so it is taken as unsigned. */
        private static long count(long start, long end, long step) {
            if (step > 0 ? start >= end : start <= end) {
                return 0;
            }
            long count = step > 0
                    ? Long.divideUnsigned(end - start - 1, step) + 1
                    : Long.divideUnsigned(start - end - 1, -step) + 1;
            return count < 0 ? Long.MAX_VALUE : count;
        }
    }
}
