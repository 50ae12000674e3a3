package org.aleng.lang.nodes.loops;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.strings.TruffleString;
import org.aleng.lang.nodes.access.CharacterNode;
import org.aleng.lang.nodes.access.CharacterNodeGen;
import org.aleng.lang.nodes.access.ReadIndexNode;
import org.aleng.lang.values.AlengList;
import org.aleng.lang.values.Cursor;
import org.aleng.shared.assemble.LoopBuilder;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.nodes.control.LoopHead;
import org.aleng.shared.nodes.variables.WriteNode;
import org.aleng.shared.values.Strings;

/** {@code For item in collection}, and its form with two variables. */
public final class EachHead extends LoopHead {
    @Child
    private ExpressionNode collection;

    @Child
    private WriteNode key;

    @Child
    private WriteNode item;

    // These two exist once the loop has met a list or a string.
    @Child
    private ReadIndexNode readItem;

    @Child
    private CharacterNode readCharacter;

    @CompilationFinal
    private boolean usedCursor;

    /** Holds the list, the string or the {@link Cursor}. */
    private final int sourceSlot;

    private final int indexSlot;

    /** The key is null in a loop with one variable. */
    public EachHead(ExpressionNode collection, WriteNode key, WriteNode item, LoopBuilder loop) {
        this.collection = collection;
        this.key = key;
        this.item = item;
        this.sourceSlot = loop.headSlot();
        this.indexSlot = loop.headSlot();
    }

    @Override
    public void start(VirtualFrame frame) {
        Object source = collection.execute(frame);
        if (!(source instanceof AlengList || source instanceof TruffleString)) {
            noteCursor();
            source = Cursor.over(source, collection);
        }
        frame.setObject(sourceSlot, source);
        frame.setInt(indexSlot, 0);
    }

    @Override
    public boolean hasNext(VirtualFrame frame) {
        Object source = frame.getObject(sourceSlot);
        if (readItem != null && source instanceof AlengList list) {
            return frame.getInt(indexSlot) < list.size;
        } else if (readCharacter != null && source instanceof TruffleString text) {
            return frame.getInt(indexSlot) < Strings.length(text);
        } else if (usedCursor && source instanceof Cursor cursor) {
            return cursor.advance(collection);
        }
        CompilerDirectives.transferToInterpreterAndInvalidate();
        if (source instanceof AlengList) {
            readItem = insert(ReadIndexNode.create());
        } else if (source instanceof TruffleString) {
            readCharacter = insert(CharacterNodeGen.create());
        }
        return hasNext(frame);
    }

    @Override
    public void next(VirtualFrame frame) {
        Object source = frame.getObject(sourceSlot);
        int index = frame.getInt(indexSlot);
        frame.setInt(indexSlot, index + 1);
        if (usedCursor && source instanceof Cursor cursor) {
            if (key != null) {
                key.executeWith(frame, cursor.key(index));
            }
            item.executeWith(frame, key != null ? cursor.value() : cursor.item());
            return;
        }
        if (key != null) {
            key.executeWith(frame, index);
        }
        if (readCharacter != null && source instanceof TruffleString text) {
            item.executeWith(frame, readCharacter.execute(text, index));
        } else if (readItem != null) {
            item.executeWith(frame, readItem.executeWith((AlengList) source, index));
        }
    }

    @Override
    public void finish(VirtualFrame frame) {
        if (usedCursor && frame.getObject(sourceSlot) instanceof Cursor cursor) {
            cursor.close();
        }
    }

    private void noteCursor() {
        if (!usedCursor) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            usedCursor = true;
        }
    }
}
