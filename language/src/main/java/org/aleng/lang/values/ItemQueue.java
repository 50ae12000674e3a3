package org.aleng.lang.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.function.UnaryOperator;
import org.aleng.lang.AlengLanguage;
import org.aleng.shared.errors.LocatedNode;

/** A sequence that grows and shrinks at both ends in constant time. */
public final class ItemQueue extends ItemCollection {
    private final ArrayDeque<Object> items = new ArrayDeque<>(4);
    private int size;

    @TruffleBoundary
    public ItemQueue() {
        super("Queue");
    }

    @Override
    public int length() {
        return size;
    }

    @TruffleBoundary
    public void push(Object item, boolean atFront, LocatedNode at) {
        if (size == at.limits().listLength() || Integer.bitCount(size) == 1) {
            at.limits().checkList(size + 1L, at);
        }
        if (atFront) {
            items.addFirst(item);
        } else {
            items.addLast(item);
        }
        size++;
        version++;
    }

    /** It must not be empty. */
    @TruffleBoundary
    public Object pop(boolean atFront) {
        size--;
        version++;
        return atFront ? items.pollFirst() : items.pollLast();
    }

    @TruffleBoundary
    public Object peek(boolean atFront) {
        return atFront ? items.peekFirst() : items.peekLast();
    }

    @Override
    public Cursor open(LocatedNode at) {
        Iterator<Object> rest = items.iterator();
        return walk(() -> rest.hasNext() ? rest.next() : null);
    }

    @Override
    public AlengList items(LocatedNode at) {
        return Lists.ofWalk(open(at), at);
    }

    @Override
    public ItemCollection copy() {
        AlengLanguage.get(null).limits().reserve((long) size * Integer.BYTES, null);
        ItemQueue copy = new ItemQueue();
        copy.items.addAll(items);
        copy.size = size;
        return copy;
    }

    @Override
    public void replaceParts(UnaryOperator<Object> copier) {
        for (int i = 0; i < size; i++) {
            items.addLast(copier.apply(items.pollFirst()));
        }
    }
}
