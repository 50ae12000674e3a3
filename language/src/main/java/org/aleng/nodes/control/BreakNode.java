package org.aleng.nodes.control;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ControlFlowException;
import org.aleng.nodes.ExpressionNode;

/** Leaves the innermost loop. */
public final class BreakNode extends ExpressionNode {
    @SuppressWarnings("StaticAssignmentOfThrowable") // It has no state and no stack trace.
    private static final Jump JUMP = new Jump();

    @Override
    public Object execute(VirtualFrame frame) {
        throw JUMP;
    }

    @SuppressWarnings("serial")
    static final class Jump extends ControlFlowException {}
}
