package org.aleng.shared.nodes.control;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.List;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.nodes.JumpTarget;
import org.aleng.shared.nodes.PendingJump;
import org.aleng.shared.source.Span;

/** The whole of a function or program: what sets up its variables, and then its statements. */
public final class BodyNode extends ExpressionNode {
    @Children
    private final ExpressionNode[] prologue;

    @Child
    private ExpressionNode statements;

    private final boolean catchesReturn;
    private final PendingJump pending;

    public BodyNode(List<ExpressionNode> prologue, ExpressionNode statements, JumpTarget end, Span span) {
        this.prologue = prologue.toArray(new ExpressionNode[0]);
        this.statements = statements.asLastBefore(end).asRootBody(span);
        this.catchesReturn = end.isThrownTo();
        this.pending = catchesReturn && this.statements.deferJumpsTo(end) ? end.pending() : null;
    }

    @Override
    @ExplodeLoop
    public Object execute(VirtualFrame frame) {
        for (ExpressionNode step : prologue) {
            step.executeVoid(frame);
        }
        if (!catchesReturn) {
            return statements.execute(frame);
        }
        try {
            Object value = statements.execute(frame);
            return pending != null && pending.isSet(frame) ? ((ReturnNode.Jump) pending.get(frame)).value : value;
        } catch (ReturnNode.Jump jump) {
            return jump.value;
        }
    }
}
