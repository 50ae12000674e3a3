package org.aleng.shared.nodes.control;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ControlFlowException;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.nodes.JumpTarget;
import org.aleng.shared.nodes.PendingJump;
import org.aleng.shared.values.Null;

/** Leaves the innermost loop. */
public final class BreakNode extends ExpressionNode {
    @SuppressWarnings("StaticAssignmentOfThrowable") // It has no state and no stack trace.
    private static final Jump JUMP = new Jump();

    private final JumpTarget passEnd;

    @CompilationFinal
    private PendingJump pending;

    public BreakNode(JumpTarget passEnd) {
        this.passEnd = passEnd;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        PendingJump.jump(pending, frame, JUMP);
        return Null.VALUE;
    }

    @Override
    public boolean deferJumpsTo(JumpTarget target) {
        if (target == passEnd) {
            pending = target.pending();
        }
        return target == passEnd;
    }

    @SuppressWarnings("serial")
    static final class Jump extends ControlFlowException {}
}
