package org.aleng.lang.builtins.collections;

import com.oracle.truffle.api.dsl.Specialization;
import java.util.List;
import org.aleng.lang.values.ItemQueue;
import org.aleng.shared.library.Builtin;
import org.aleng.shared.library.BuiltinNode;
import org.aleng.shared.library.Library;

/** The methods of queues. */
public final class QueueMethods {
    public static final Library LIBRARY = new Library(
            "Queue methods",
            "Called on a queue of `std/collections`. Taking from an empty one is an `IndexError`.",
            List.of(QueueMethodsFactory.getFactories()));

    private QueueMethods() {}

    @Builtin(
            signature = "Queue.Push(item)",
            aliases = "PushBack",
            returns = "Queue",
            help = "Adds the item at the back, and gives the queue.")
    abstract static class Push extends BuiltinNode.Binary {
        @Specialization
        ItemQueue push(ItemQueue queue, Object item) {
            queue.push(item, false, this);
            return queue;
        }
    }

    @Builtin(
            signature = "Queue.PushFront(item)",
            returns = "Queue",
            help = "Adds the item at the front, and gives the queue.")
    abstract static class PushFront extends BuiltinNode.Binary {
        @Specialization
        ItemQueue push(ItemQueue queue, Object item) {
            queue.push(item, true, this);
            return queue;
        }
    }

    @Builtin(signature = "Queue.Pop()", aliases = "PopFront", help = "Removes the item at the front, and gives it.")
    abstract static class Pop extends BuiltinNode.Unary {
        @Specialization
        Object pop(ItemQueue queue) {
            CollectionsModule.checkNotEmpty(queue, this);
            return queue.pop(true);
        }
    }

    @Builtin(signature = "Queue.PopBack()", help = "Removes the item at the back, and gives it.")
    abstract static class PopBack extends BuiltinNode.Unary {
        @Specialization
        Object pop(ItemQueue queue) {
            CollectionsModule.checkNotEmpty(queue, this);
            return queue.pop(false);
        }
    }

    @Builtin(signature = "Queue.Peek()", aliases = "PeekFront", help = "Gives the item at the front.")
    abstract static class Peek extends BuiltinNode.Unary {
        @Specialization
        Object peek(ItemQueue queue) {
            CollectionsModule.checkNotEmpty(queue, this);
            return queue.peek(true);
        }
    }

    @Builtin(signature = "Queue.PeekBack()", help = "Gives the item at the back.")
    abstract static class PeekBack extends BuiltinNode.Unary {
        @Specialization
        Object peek(ItemQueue queue) {
            CollectionsModule.checkNotEmpty(queue, this);
            return queue.peek(false);
        }
    }

    @Builtin(
            signature = "Queue.ToList()",
            returns = "List",
            help = "Gives a new list of the items, from the front to the back.")
    abstract static class ToList extends CollectionsModule.Listing {}
}
