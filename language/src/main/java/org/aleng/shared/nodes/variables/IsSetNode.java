package org.aleng.shared.nodes.variables;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.aleng.shared.nodes.ConditionNode;
import org.aleng.shared.storage.Cell;
import org.aleng.shared.storage.FrameVariable;
import org.aleng.shared.storage.Global;
import org.aleng.shared.storage.GlobalSlot;

/** Tests whether a variable has a value, for languages in which that decides what a name means. */
public final class IsSetNode extends ConditionNode {
    private final FrameVariable local;
    private final GlobalSlot global;

    @CompilationFinal
    private Global.Snapshot snapshot;

    public IsSetNode(FrameVariable local) {
        this.local = local;
        this.global = null;
    }

    public IsSetNode(GlobalSlot global) {
        this.local = null;
        this.global = global;
        this.snapshot = global.snapshot();
    }

    @Override
    public boolean executeCondition(VirtualFrame frame) {
        if (global != null) {
            if (snapshot != null && !snapshot.unchanged().isValid()) {
                CompilerDirectives.transferToInterpreterAndInvalidate();
                snapshot = global.snapshot();
            }
            return snapshot != null
                    ? snapshot.value() != null
                    : global.global(this).cell().isSet();
        } else if (local.inCell()) {
            return ((Cell) local.content(frame)).isSet();
        }
        return local.home() != FrameVariable.Home.FRAME
                || !frame.isObject(local.index())
                || frame.getObject(local.index()) != null;
    }
}
