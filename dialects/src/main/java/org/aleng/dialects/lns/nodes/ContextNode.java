package org.aleng.dialects.lns.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.List;
import org.aleng.dialects.lns.values.LnsContext;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.storage.Cell;

/** Makes the value of a {@code context}. */
public final class ContextNode extends ExpressionNode {
    @Children
    private final ExpressionNode[] cells;

    private final LnsContext.Layout layout;

    public ContextNode(LnsContext.Layout layout, List<ExpressionNode> cells) {
        this.layout = layout;
        this.cells = cells.toArray(new ExpressionNode[0]);
    }

    @Override
    @ExplodeLoop
    public Object execute(VirtualFrame frame) {
        Cell[] members = new Cell[cells.length];
        for (int i = 0; i < members.length; i++) {
            members[i] = (Cell) cells[i].execute(frame);
        }
        return new LnsContext(language(), layout, members);
    }
}
