package org.aleng.shared.nodes.control;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ControlFlowException;
import com.oracle.truffle.api.profiles.BranchProfile;
import org.aleng.shared.errors.Catching;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.nodes.JumpTarget;

/** Runs a body and then a clean-up, unless the host or an exit is ending the script, which nothing may hold up. */
public final class FinallyNode extends ExpressionNode {
    @Child
    private ExpressionNode body;

    @Child
    private ExpressionNode cleanup;

    private final BranchProfile jumped = BranchProfile.create();

    public FinallyNode(ExpressionNode body, ExpressionNode cleanup) {
        this.body = body;
        this.cleanup = cleanup;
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
        Object value = null;
        RuntimeException pending = null;
        try {
            value = CatchNode.evaluate(body, frame, wanted);
        } catch (ControlFlowException jump) {
            jumped.enter();
            pending = jump;
        } catch (AbstractTruffleException e) {
            expectFailure();
            if (!Catching.isCatchable(e)) {
                throw e;
            }
            pending = e;
        } catch (StackOverflowError e) {
            CompilerDirectives.transferToInterpreter();
            pending = ScriptError.recursion(language(), this);
        }
        Catching.beforeCleanup(pending, this);
        // One call for all paths, so that the compiler makes one copy of the clean-up.
        cleanup.executeVoid(frame);
        if (pending != null) {
            throw pending;
        }
        return value;
    }

    @Override
    public ExpressionNode asLastBefore(JumpTarget target) {
        body = body.asLastBefore(target);
        return this;
    }
}
