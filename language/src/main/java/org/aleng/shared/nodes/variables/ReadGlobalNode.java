package org.aleng.shared.nodes.variables;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.aleng.shared.calls.Closure;
import org.aleng.shared.storage.Cell;
import org.aleng.shared.storage.Consensus;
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

    @Specialization(insertBefore = "readInt", guards = "agreed != null", assumptions = "agreed.holds()")
    final Object readAgreed(
            @Cached("global.agreed()") Consensus.Agreed agreed, @Cached("isKnown(agreed)") boolean known) {
        return known || global.isDefined(this) ? orUnset(agreed.value()) : orUnset(null);
    }

    /** Whether no context need be asked. A function that reads its own name has been defined, or it would not run. */
    final boolean isKnown(Consensus.Agreed agreed) {
        return agreed.value() == null
                || (agreed.value() instanceof Closure closure
                        && closure.template().root() == getRootNode()
                        && global.name().equals(closure.name()));
    }

    @Override
    protected final Cell cell(VirtualFrame frame) {
        Global variable = global.global(this);
        if (CompilerDirectives.inInterpreter()) {
            variable.catchUp();
        }
        return variable.cell();
    }
}
