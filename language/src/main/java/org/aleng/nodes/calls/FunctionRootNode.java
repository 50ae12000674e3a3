package org.aleng.nodes.calls;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.aleng.nodes.ExpressionNode;
import org.aleng.nodes.ScriptRootNode;
import org.aleng.runtime.CallDepth;
import org.aleng.runtime.ScriptLanguage;

/** Runs a script's function. Its caller has checked the number of arguments. */
public final class FunctionRootNode extends ScriptRootNode {
    @Child
    private ExpressionNode body;

    private final CallDepth depth;

    public FunctionRootNode(
            ScriptLanguage language, FrameDescriptor frame, String name, Origin origin, ExpressionNode body) {
        super(language, frame, name, origin);
        this.body = body;
        this.depth = language.callDepth();
    }

    @Override
    public Object execute(VirtualFrame frame) {
        boolean counted = (CompilerDirectives.inInterpreter() || CompilerDirectives.inCompilationRoot())
                && !language().isShared();
        int outer = 0;
        if (counted) {
            outer = depth.get();
            if (outer >= CallDepth.LIMIT) {
                throw overflowed();
            }
            depth.set(outer + 1);
        }
        try {
            return body.execute(frame);
        } catch (StackOverflowError e) {
            throw overflowed();
        } finally {
            if (counted) {
                depth.set(outer);
            }
        }
    }
}
