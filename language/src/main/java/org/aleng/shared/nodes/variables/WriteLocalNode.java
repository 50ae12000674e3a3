package org.aleng.shared.nodes.variables;

import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.storage.Slot;

/** Writes a slot of the frame. */
@NodeChild(value = "value", type = ExpressionNode.class)
public abstract class WriteLocalNode extends WriteNode {
    private final int index;

    protected WriteLocalNode(Slot slot, int index) {
        super(slot);
        this.index = index;
    }

    @Override
    protected final void storeInt(VirtualFrame frame, int value) {
        slot.setInt(frame, index, value);
    }

    @Override
    protected final void storeLong(VirtualFrame frame, long value) {
        slot.setLong(frame, index, value);
    }

    @Override
    protected final void storeDouble(VirtualFrame frame, double value) {
        slot.setDouble(frame, index, value);
    }

    @Override
    protected final void storeBoolean(VirtualFrame frame, boolean value) {
        slot.setBoolean(frame, index, value);
    }

    @Override
    protected final void storeObject(VirtualFrame frame, Object value) {
        frame.setObject(index, value);
    }
}
