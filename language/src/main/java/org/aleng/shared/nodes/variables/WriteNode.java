package org.aleng.shared.nodes.variables;

import com.oracle.truffle.api.dsl.GenerateCached;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.storage.Slot;

/** Assigns a variable and gives the value. It specialises on the value's type; a subclass knows where the value goes. */
@GenerateCached(value = false, inherit = false)
public abstract class WriteNode extends ExpressionNode {
    protected final Slot slot;

    protected WriteNode(Slot slot) {
        this.slot = slot;
    }

    /** For a node that was made without a child, as a loop's variable is. */
    public abstract void executeWith(VirtualFrame frame, Object value);

    public abstract void executeWith(VirtualFrame frame, int value);

    protected abstract void storeInt(VirtualFrame frame, int value);

    protected abstract void storeLong(VirtualFrame frame, long value);

    protected abstract void storeDouble(VirtualFrame frame, double value);

    protected abstract void storeObject(VirtualFrame frame, Object value);

    protected void storeBoolean(VirtualFrame frame, boolean value) {
        storeObject(frame, value);
    }

    @Specialization
    final int writeInt(VirtualFrame frame, int value) {
        if (slot.holdsDoubles()) {
            storeDouble(frame, value);
        } else {
            storeInt(frame, value);
        }
        return value;
    }

    @Specialization(replaces = "writeInt")
    final double writeDouble(VirtualFrame frame, double value) {
        slot.noteDouble();
        storeDouble(frame, value);
        return value;
    }

    @Specialization
    final long writeLong(VirtualFrame frame, long value) {
        slot.noteLong();
        storeLong(frame, value);
        return value;
    }

    @Specialization
    final boolean writeBoolean(VirtualFrame frame, boolean value) {
        storeBoolean(frame, value);
        return value;
    }

    @Specialization(replaces = {"writeInt", "writeDouble", "writeLong", "writeBoolean"})
    final Object writeObject(VirtualFrame frame, Object value) {
        storeObject(frame, value);
        return value;
    }
}
