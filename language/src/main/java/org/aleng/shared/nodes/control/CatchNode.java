package org.aleng.shared.nodes.control;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.aleng.shared.errors.Catching;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.nodes.JumpTarget;
import org.aleng.shared.nodes.variables.WriteNode;

/** Runs a body, and a handler if an error leaves it. */
public final class CatchNode extends ExpressionNode {
    @Child
    private ExpressionNode body;

    @Child
    private WriteNode errorVariable;

    @Child
    private ExpressionNode handler;

    /** The variable may be null. */
    public CatchNode(ExpressionNode body, WriteNode errorVariable, ExpressionNode handler) {
        this.body = body;
        this.errorVariable = errorVariable;
        this.handler = handler;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return run(frame, true);
    }

    @Override
    public void executeVoid(VirtualFrame frame) {
        run(frame, false);
    }

    private Object run(VirtualFrame frame, boolean wanted) {
        AbstractTruffleException caught;
        try {
            return evaluate(body, frame, wanted);
        } catch (AbstractTruffleException e) {
            expectFailure();
            caught = e;
        } catch (StackOverflowError e) {
            CompilerDirectives.transferToInterpreter();
            caught = ScriptError.recursion(language(), this);
        }
        ScriptError error = Catching.accept(caught, this);
        if (errorVariable != null) {
            errorVariable.executeWith(frame, error);
        }
        return evaluate(handler, frame, wanted);
    }

    /** A value that nobody wants is not worth boxing. */
    static Object evaluate(ExpressionNode node, VirtualFrame frame, boolean wanted) {
        if (wanted) {
            return node.execute(frame);
        }
        node.executeVoid(frame);
        return null;
    }

    @Override
    public ExpressionNode asLastBefore(JumpTarget target) {
        body = body.asLastBefore(target);
        handler = handler.asLastBefore(target);
        return this;
    }
}
