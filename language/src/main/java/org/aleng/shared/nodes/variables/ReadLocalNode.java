package org.aleng.shared.nodes.variables;

import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.aleng.shared.storage.Slot;

/** Reads a slot of the frame. In compiled code the slot's tag is known, and only the value is left. */
public abstract class ReadLocalNode extends ReadNode {
    protected final int index;

    protected ReadLocalNode(Slot slot, int index) {
        super(slot, true);
        this.index = index;
    }

    @Specialization(guards = "frame.isInt(index)")
    final int readInt(VirtualFrame frame) {
        return frame.getInt(index);
    }

    @Specialization(guards = "frame.isDouble(index) || frame.isInt(index)", replaces = "readInt")
    final double readDouble(VirtualFrame frame) {
        return frame.isDouble(index) ? frame.getDouble(index) : frame.getInt(index);
    }

    @Specialization(guards = "frame.isLong(index)")
    final long readLong(VirtualFrame frame) {
        return frame.getLong(index);
    }

    @Specialization(guards = "frame.isBoolean(index)")
    final boolean readBoolean(VirtualFrame frame) {
        return frame.getBoolean(index);
    }

    @Specialization(guards = "frame.isObject(index)")
    final Object readObject(VirtualFrame frame) {
        return orUnset(frame.getObject(index));
    }
}
