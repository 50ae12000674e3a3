package org.aleng.shared.nodes.variables;

import com.oracle.truffle.api.dsl.Bind;
import com.oracle.truffle.api.dsl.GenerateCached;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.aleng.shared.storage.Cell;
import org.aleng.shared.storage.Slot;

/** Reads a variable that lives in a {@link Cell}. */
@GenerateCached(value = false, inherit = false)
public abstract class ReadCellNode extends ReadNode {
    protected ReadCellNode(Slot slot, boolean declared) {
        super(slot, declared);
    }

    protected abstract Cell cell(VirtualFrame frame);

    @Specialization(guards = "cell.isInt()")
    static int readInt(@SuppressWarnings("unused") VirtualFrame frame, @Bind("cell(frame)") Cell cell) {
        return cell.getInt();
    }

    @Specialization(guards = "cell.isIntOrDouble()", replaces = "readInt")
    static double readDouble(@SuppressWarnings("unused") VirtualFrame frame, @Bind("cell(frame)") Cell cell) {
        return cell.isDouble() ? cell.getDouble() : cell.getInt();
    }

    @Specialization(guards = "cell.isLong()")
    static long readLong(@SuppressWarnings("unused") VirtualFrame frame, @Bind("cell(frame)") Cell cell) {
        return cell.getLong();
    }

    @Specialization(guards = "cell.isBoxed()")
    final Object readObject(@SuppressWarnings("unused") VirtualFrame frame, @Bind("cell(frame)") Cell cell) {
        return orUnset(cell.getObject());
    }
}
