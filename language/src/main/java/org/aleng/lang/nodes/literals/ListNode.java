package org.aleng.lang.nodes.literals;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.List;
import org.aleng.lang.values.AlengList;
import org.aleng.lang.values.Storage;
import org.aleng.shared.nodes.ExpressionNode;

/** {@code [a, b, c]}. It remembers how widely its items have had to be stored. */
public final class ListNode extends ExpressionNode {
    /** A longer literal is data, and not worth code for each item. */
    private static final int LONGEST_UNROLLED = 32;

    @Children
    private final ExpressionNode[] items;

    @CompilationFinal
    private Storage storage;

    public ListNode(List<ExpressionNode> items) {
        this.items = items.toArray(new ExpressionNode[0]);
    }

    @Override
    @ExplodeLoop
    public Object execute(VirtualFrame frame) {
        if (items.length == 0) {
            return new AlengList();
        }
        limits().checkList(items.length, this);
        Object[] values = new Object[items.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = items[i].execute(frame);
        }
        return items.length > LONGEST_UNROLLED ? AlengList.ofAll(values) : listOf(values);
    }

    @ExplodeLoop
    private AlengList listOf(Object[] values) {
        Storage chosen = storage;
        for (int i = 0; i < items.length; i++) {
            if (chosen == null || !chosen.accepts(values[i])) {
                CompilerDirectives.transferToInterpreterAndInvalidate();
                chosen = chosen == null ? Storage.of(values[i]) : chosen.join(Storage.of(values[i]));
                storage = chosen;
            }
        }
        if (chosen == Storage.OBJECT) {
            return new AlengList(values, items.length);
        }
        AlengList list = new AlengList(AlengList.newArray(chosen, items.length), items.length);
        for (int i = 0; i < items.length; i++) {
            list.store(chosen, i, values[i]);
        }
        return list;
    }
}
