package org.aleng.shared.nodes.variables;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.storage.Cell;
import org.aleng.shared.storage.FrameVariable;
import org.aleng.shared.values.Null;

/** Starts a variable anew, so that closures keep the old one. */
public final class FreshVariableNode extends ExpressionNode {
    private final FrameVariable variable;
    private final boolean keepsValue;

    /** Only a variable in a cell can keep its value. */
    public FreshVariableNode(FrameVariable variable, boolean keepsValue) {
        this.variable = variable;
        this.keepsValue = keepsValue;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        if (keepsValue) {
            frame.setObject(variable.index(), ((Cell) variable.content(frame)).copy());
        } else {
            frame.setObject(variable.index(), variable.inCell() ? new Cell() : null);
        }
        return Null.VALUE;
    }
}
