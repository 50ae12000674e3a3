package org.aleng.lang.builtins.collections;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.profiles.InlinedConditionProfile;
import java.util.List;
import org.aleng.lang.values.ItemHeap;
import org.aleng.shared.calls.DispatchNode;
import org.aleng.shared.library.Builtin;
import org.aleng.shared.library.BuiltinNode;
import org.aleng.shared.library.Library;
import org.aleng.shared.values.Null;

/** The methods of heaps. */
public final class HeapMethods {
    public static final Library LIBRARY = new Library(
            "Heap methods",
            "Called on a heap of `std/collections`. Taking from an empty one is an `IndexError`.",
            List.of(HeapMethodsFactory.getFactories()));

    private HeapMethods() {}

    @Builtin(signature = "Heap.Push(item)", returns = "Heap", help = "Adds the item, and gives the heap.")
    abstract static class Push extends BuiltinNode.Binary {
        @Specialization
        ItemHeap push(
                ItemHeap heap, Object item, @Cached DispatchNode dispatch, @Cached InlinedConditionProfile keyed) {
            heap.push(
                    item,
                    keyed.profile(this, heap.keyFunction != Null.VALUE) ? dispatch.call(heap.keyFunction, item) : item,
                    this);
            return heap;
        }
    }

    @Builtin(signature = "Heap.Pop()", help = "Removes the smallest item, and gives it.")
    abstract static class Pop extends BuiltinNode.Unary {
        @Specialization
        Object pop(ItemHeap heap) {
            CollectionsModule.checkNotEmpty(heap, this);
            return heap.pop(this);
        }
    }

    @Builtin(signature = "Heap.Peek()", help = "Gives the smallest item.")
    abstract static class Peek extends BuiltinNode.Unary {
        @Specialization
        Object peek(ItemHeap heap) {
            CollectionsModule.checkNotEmpty(heap, this);
            return heap.peek();
        }
    }

    @Builtin(signature = "Heap.ToList()", returns = "List", help = "Gives a new list of the items, smallest first.")
    abstract static class ToList extends CollectionsModule.Listing {}
}
