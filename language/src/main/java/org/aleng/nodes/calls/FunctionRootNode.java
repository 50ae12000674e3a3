package org.aleng.nodes.calls;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.aleng.nodes.ExpressionNode;
import org.aleng.nodes.ScriptRootNode;
import org.aleng.runtime.ScriptLanguage;

/** Runs a script's function. Its caller has checked the number of arguments. */
public final class FunctionRootNode extends ScriptRootNode {
    @Child
    private ExpressionNode body;

    public FunctionRootNode(
            ScriptLanguage language, FrameDescriptor frame, String name, Origin origin, ExpressionNode body) {
        super(language, frame, name, origin);
        this.body = body;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        boolean counted = CompilerDirectives.hasNextTier() && !language().isShared();
        if (counted && !language().callDepth().enter()) {
            throw overflowed();
        }
        try {
            return body.execute(frame);
        } catch (StackOverflowError e) {
            throw overflowed();
        } finally {
            if (counted) {
                language().callDepth().leave();
            }
        }
    }
}
