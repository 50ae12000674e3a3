package org.aleng.shared.nodes.control;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ControlFlowException;
import org.aleng.shared.nodes.ConstantNode;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.nodes.JumpTarget;
import org.aleng.shared.nodes.PendingJump;
import org.aleng.shared.values.Null;

/** Ends the current pass of the innermost loop. */
public final class ContinueNode extends ExpressionNode {
    @SuppressWarnings("StaticAssignmentOfThrowable") // It has no state and no stack trace.
    private static final Jump JUMP = new Jump();

    private final JumpTarget passEnd;

    @CompilationFinal
    private PendingJump pending;

    public ContinueNode(JumpTarget passEnd) {
        this.passEnd = passEnd;
        passEnd.addJump();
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

    @Override
    public boolean alwaysJumpsTo(JumpTarget target) {
        return target == passEnd;
    }

    @Override
    public ExpressionNode asLastBefore(JumpTarget target) {
        if (target != passEnd) {
            return this;
        }
        target.removeJump();
        return ConstantNode.ofNull().standingFor(this);
    }

    @SuppressWarnings("serial")
    static final class Jump extends ControlFlowException {}
}
