package org.aleng.shared.nodes.variables;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.aleng.shared.storage.Cell;
import org.aleng.shared.storage.Global;
import org.aleng.shared.storage.GlobalSlot;

/** Reads a top-level variable: as a constant until it is rewritten, and then from its cell. */
public abstract class ReadGlobalNode extends ReadCellNode {
    protected final GlobalSlot global;

    protected ReadGlobalNode(GlobalSlot global, boolean declared) {
        super(global, declared);
        this.global = global;
    }

    @Specialization(insertBefore = "readInt", guards = "snapshot != null", assumptions = "snapshot.unchanged()")
    final Object readConstant(@Cached("global.snapshot()") Global.Snapshot snapshot) {
        return orUnset(snapshot.value());
    }

    @Override
    protected final Cell cell(VirtualFrame frame) {
        return global.global(this).cell();
    }
}
