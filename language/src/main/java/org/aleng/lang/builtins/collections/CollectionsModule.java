package org.aleng.lang.builtins.collections;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.dsl.GenerateCached;
import com.oracle.truffle.api.dsl.Specialization;
import java.util.List;
import org.aleng.lang.values.AlengList;
import org.aleng.lang.values.ItemCollection;
import org.aleng.lang.values.ItemHeap;
import org.aleng.lang.values.ItemQueue;
import org.aleng.lang.values.ItemSet;
import org.aleng.lang.values.Lists;
import org.aleng.lang.values.Table;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.library.Builtin;
import org.aleng.shared.library.BuiltinNode;
import org.aleng.shared.library.Library;
import org.aleng.shared.values.Null;

/** {@code std/collections}. */
public final class CollectionsModule {
    public static final Library LIBRARY = new Library(
            "std/collections",
            "Sets, queues and heaps. Each has a `.length`, counts as false when it is empty, and works with `For`, `Len`, `Equals` and `Copy`. `items` is whatever `For` can walk.",
            List.of(CollectionsModuleFactory.getFactories()));

    private CollectionsModule() {}

    @Builtin(
            signature = "Set(items?)",
            returns = "Set",
            help = "Makes a set. It holds whatever can be a map's key, each once, in the order in which they came.")
    abstract static class MakeSet extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        ItemSet make(Object items) {
            ItemSet set = new ItemSet(new Table());
            return items == Null.VALUE ? set : SetMethods.addAll(set, items, this);
        }
    }

    @Builtin(
            signature = "Queue(items?)",
            returns = "Queue",
            help = "Makes a queue, which adds and removes at both ends in constant time.")
    abstract static class MakeQueue extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        ItemQueue make(Object items) {
            ItemQueue queue = new ItemQueue();
            AlengList list = items == Null.VALUE ? new AlengList() : Lists.ofWalkable(items, this);
            for (int i = 0; i < list.size; i++) {
                TruffleSafepoint.poll(this);
                queue.push(list.get(i), false, this);
            }
            return queue;
        }
    }

    @Builtin(
            signature = "Heap(key?: Function)",
            returns = "Heap",
            help =
                    "Makes an empty heap. It gives its smallest item first, in the order of `Sort`, and equal ones in the order in which they came. `key` is called once for each item.")
    abstract static class MakeHeap extends BuiltinNode.Unary {
        @Specialization
        static ItemHeap make(Object key) {
            return new ItemHeap(key);
        }
    }

    static void checkNotEmpty(ItemCollection collection, LocatedNode at) {
        if (collection.length() == 0) {
            throw at.fail(ErrorKind.INDEX, "The {} is empty.", collection.typeName())
                    .hint("An empty one counts as false, so test it first with 'If' or 'While'.");
        }
    }

    /** Gives a collection's items as a list. */
    @GenerateCached(value = false, inherit = false)
    abstract static class Listing extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        AlengList list(ItemCollection collection) {
            return collection.items(this);
        }
    }
}
