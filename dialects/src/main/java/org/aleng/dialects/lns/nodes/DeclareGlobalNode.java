package org.aleng.dialects.lns.nodes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.storage.Global;
import org.aleng.shared.storage.GlobalSlot;
import org.aleng.shared.values.Null;

/** Declares a global. Any file may have done so before, so only running tells whether this repeats a declaration. */
public final class DeclareGlobalNode extends ExpressionNode {
    @Child
    private ExpressionNode value;

    private final GlobalSlot slot;
    private final boolean isFinal;
    private final boolean mayRepeat;

    public DeclareGlobalNode(GlobalSlot slot, boolean isFinal, boolean mayRepeat, ExpressionNode value) {
        this.slot = slot;
        this.isFinal = isFinal;
        this.mayRepeat = mayRepeat;
        this.value = value;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        declare(value.execute(frame));
        return Null.VALUE;
    }

    @TruffleBoundary
    private void declare(Object result) {
        Global global = slot.create(context());
        if (global.cell().isSet() && !mayRepeat) {
            throw RefusalNode.Reason.REPEATED.error(slot.name(), this);
        }
        global.define(result, isFinal);
    }
}
