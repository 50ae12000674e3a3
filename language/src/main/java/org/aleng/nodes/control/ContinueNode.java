package org.aleng.nodes.control;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ControlFlowException;
import org.aleng.nodes.ConstantNode;
import org.aleng.nodes.ExpressionNode;

/** Ends the current pass of the innermost loop. */
public final class ContinueNode extends ExpressionNode {
    @SuppressWarnings("StaticAssignmentOfThrowable") // It has no state and no stack trace.
    private static final Jump JUMP = new Jump();

    private final JumpTarget passEnd;

    public ContinueNode(JumpTarget passEnd) {
        this.passEnd = passEnd;
        passEnd.addJump();
    }

    @Override
    public Object execute(VirtualFrame frame) {
        throw JUMP;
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
