package org.aleng.shared.nodes.control;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ControlFlowException;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.nodes.JumpTarget;
import org.aleng.shared.nodes.PendingJump;
import org.aleng.shared.values.Null;

/** Leaves the function with a value. */
public final class ReturnNode extends ExpressionNode {
    @Child
    private ExpressionNode value;

    private final JumpTarget functionEnd;

    @CompilationFinal
    private PendingJump pending;

    public ReturnNode(JumpTarget functionEnd, ExpressionNode value) {
        this.functionEnd = functionEnd;
        this.value = value;
        functionEnd.addJump();
    }

    @Override
    public Object execute(VirtualFrame frame) {
        PendingJump.jump(pending, frame, new Jump(value.execute(frame)));
        return Null.VALUE;
    }

    @Override
    public boolean deferJumpsTo(JumpTarget target) {
        if (target == functionEnd) {
            pending = target.pending();
        }
        return target == functionEnd;
    }

    @Override
    public boolean alwaysJumpsTo(JumpTarget target) {
        return target == functionEnd;
    }

    @Override
    public ExpressionNode asLastBefore(JumpTarget target) {
        if (target != functionEnd) {
            return this;
        }
        target.removeJump();
        return value.standingFor(this);
    }

    /** Carries the value to the function's body. */
    @SuppressWarnings("serial")
    static final class Jump extends ControlFlowException {
        final Object value;

        Jump(Object value) {
            this.value = value;
        }
    }
}
