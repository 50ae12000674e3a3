package org.aleng.shared.nodes.control;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.nodes.JumpTarget;
import org.aleng.shared.nodes.variables.WriteNode;

/** One handler of a {@link CatchNode}. It takes every error, unless a subclass chooses. */
public class HandlerNode extends LocatedNode {
    @Child
    private WriteNode errorVariable;

    @Child
    private ExpressionNode body;

    /** The variable may be null. */
    public HandlerNode(WriteNode errorVariable, ExpressionNode body) {
        this.errorVariable = errorVariable;
        this.body = body;
    }

    protected boolean takes(VirtualFrame frame, ScriptError error) {
        return true;
    }

    /** What a debugger is told before the error has left its frame. */
    protected boolean willTake(ScriptError error) {
        return true;
    }

    final Object handle(VirtualFrame frame, ScriptError error, boolean wanted) {
        if (errorVariable != null) {
            errorVariable.executeWith(frame, error);
        }
        return CatchNode.evaluate(body, frame, wanted);
    }

    final void becomeLastBefore(JumpTarget target) {
        body = body.asLastBefore(target);
    }
}
