package org.aleng.shared.nodes.control;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.Arrays;
import java.util.List;
import org.aleng.shared.errors.Catching;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.nodes.JumpTarget;
import org.aleng.shared.nodes.TryBlock;

/** Runs a body, and if an error leaves it, the first handler that takes that error. */
public final class CatchNode extends ExpressionNode implements TryBlock.Owner {
    @Child
    private ExpressionNode body;

    @Children
    private final HandlerNode[] handlers;

    public CatchNode(ExpressionNode body, List<HandlerNode> handlers) {
        this.body = body;
        this.handlers = handlers.toArray(new HandlerNode[0]);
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
        return handle(frame, Catching.accept(caught, this), wanted);
    }

    @ExplodeLoop(kind = ExplodeLoop.LoopExplosionKind.FULL_UNROLL_UNTIL_RETURN)
    private Object handle(VirtualFrame frame, ScriptError error, boolean wanted) {
        for (HandlerNode handler : handlers) {
            if (handler.takes(frame, error)) {
                return handler.handle(frame, error, wanted);
            }
        }
        throw error.rethrown();
    }

    @Override
    public boolean willCatch(ScriptError error) {
        return Arrays.stream(handlers).anyMatch(handler -> handler.willTake(error));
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
        for (HandlerNode handler : handlers) {
            handler.becomeLastBefore(target);
        }
        return this;
    }
}
