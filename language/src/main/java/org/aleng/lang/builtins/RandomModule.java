package org.aleng.lang.builtins;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Specialization;
import java.util.List;
import org.aleng.lang.nodes.access.ReadIndexNode;
import org.aleng.lang.values.AlengList;
import org.aleng.lang.values.Foreign;
import org.aleng.lang.values.ForeignChanges;
import org.aleng.lang.values.Lists;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.library.Builtin;
import org.aleng.shared.library.BuiltinNode;
import org.aleng.shared.library.Library;
import org.aleng.shared.system.RandomNumbers;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Numbers;

/** {@code std/random}. */
final class RandomModule {
    static final Library LIBRARY = new Library(
            "std/random",
            "Random numbers for games and simulations. They can be predicted, so make no secrets of them.",
            List.of(RandomModuleFactory.getFactories()));

    private RandomModule() {}

    @Builtin(
            signature = "Seed(seed: Number)",
            returns = "Null",
            help = "Makes what follows repeatable: a seed gives the same results on every machine.")
    abstract static class Seed extends BuiltinNode.Unary {
        @Specialization
        Object seed(double seed) {
            // Adding zero makes the two zeros one.
            context().random().seed(Double.doubleToLongBits(seed + 0.0));
            return Null.VALUE;
        }
    }

    @Builtin(signature = "Number()", returns = "Number", help = "Gives a number from 0 up to 1, which is left out.")
    abstract static class Fraction extends BuiltinNode.Nullary {
        @Specialization
        double draw() {
            return context().random().fraction();
        }
    }

    @Builtin(
            signature = "Integer(low: Number, high: Number)",
            returns = "Number",
            help = "Gives a whole number from `low` to `high`, both included.")
    abstract static class Whole extends BuiltinNode.Binary {
        @Specialization(guards = "low <= high")
        int small(int low, int high) {
            return (int) (low + context().random().below((long) high - low + 1));
        }

        @Specialization
        Object any(double low, double high) {
            if (!isExact(low) || !isExact(high)) {
                throw fail(ErrorKind.VALUE, "'Integer' needs whole numbers within 2^53, but got {} and {}.", low, high);
            } else if (low > high) {
                throw fail(ErrorKind.VALUE, "'Integer' needs the lower bound first, but got {} and {}.", low, high);
            }
            long drawn = (long) low + context().random().below((long) high - (long) low + 1);
            return Numbers.narrow((double) drawn);
        }

        private static boolean isExact(double bound) {
            return Math.rint(bound) == bound && Math.abs(bound) <= 0x1p53;
        }
    }

    @Builtin(signature = "Choice(list: List)", help = "Gives one of the items. An empty list is an `IndexError`.")
    abstract static class Choice extends BuiltinNode.Unary {
        @Specialization
        Object choose(AlengList list, @Cached ReadIndexNode read) {
            if (list.size == 0) {
                throw fail(ErrorKind.INDEX, "Cannot choose from an empty list.");
            }
            return read.executeWith(list, (int) context().random().below(list.size));
        }
    }

    @Builtin(
            signature = "Shuffle(list: List)",
            returns = "List",
            help = "Puts the list in a random order, in place, and gives it.",
            takesForeign = true)
    abstract static class Shuffle extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        Object shuffle(Object list) {
            if (list instanceof AlengList own) {
                own.become(Lists.select(own, randomOrder(own.size)));
                return own;
            }
            return ForeignChanges.reorder(
                    list, randomOrder(limits().checkList(Foreign.length(list, this), this)), this);
        }

        private int[] randomOrder(int size) {
            RandomNumbers random = context().random();
            int[] order = new int[size];
            for (int i = 0; i < order.length; i++) {
                int other = (int) random.below(i + 1L);
                order[i] = order[other];
                order[other] = i;
                TruffleSafepoint.poll(this);
            }
            return order;
        }
    }
}
