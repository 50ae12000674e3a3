package org.aleng.shared.nodes.variables;

import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.storage.Cell;
import org.aleng.shared.storage.FrameVariable;

/** Writes a local variable that closures share. */
@NodeChild(value = "value", type = ExpressionNode.class)
public abstract class WriteSharedNode extends WriteNode {
    private final FrameVariable variable;

    protected WriteSharedNode(FrameVariable variable) {
        super(variable.slot());
        this.variable = variable;
    }

    private Cell cell(VirtualFrame frame) {
        return (Cell) variable.content(frame);
    }

    @Override
    protected final void storeInt(VirtualFrame frame, int value) {
        cell(frame).setInt(value);
    }

    @Override
    protected final void storeLong(VirtualFrame frame, long value) {
        cell(frame).setLong(value);
    }

    @Override
    protected final void storeDouble(VirtualFrame frame, double value) {
        cell(frame).setDouble(value);
    }

    @Override
    protected final void storeObject(VirtualFrame frame, Object value) {
        cell(frame).setObject(value);
    }
}
