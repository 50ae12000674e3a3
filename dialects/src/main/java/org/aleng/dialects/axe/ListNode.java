package org.aleng.dialects.axe;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.List;
import org.aleng.shared.nodes.ExpressionNode;

/** {@code (list a b ...)}. */
final class ListNode extends ExpressionNode {
    @Children
    private final ExpressionNode[] items;

    ListNode(List<ExpressionNode> items) {
        this.items = items.toArray(new ExpressionNode[0]);
    }

    @Override
    @ExplodeLoop
    public Object execute(VirtualFrame frame) {
        Object[] values = new Object[limits().checkList(items.length, this)];
        for (int i = 0; i < items.length; i++) {
            values[i] = items[i].execute(frame);
        }
        return new AxeList(values);
    }
}
