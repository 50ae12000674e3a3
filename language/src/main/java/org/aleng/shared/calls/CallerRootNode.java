package org.aleng.shared.calls;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.aleng.shared.ScriptRootNode;

/** Gives a {@link CallerNode} a call target, for the host and for call sites that have seen too many callees. */
public final class CallerRootNode extends ScriptRootNode {
    @Child
    private CallerNode caller;

    public CallerRootNode(Code code) {
        super(code.language(), null, code.name(), null);
        this.caller = code.createCaller();
    }

    @Override
    public Object execute(VirtualFrame frame) {
        try {
            // Truffle profiles the types in a frame's arguments, so they must not change.
            return caller.call(frame.getArguments().clone());
        } catch (StackOverflowError e) {
            throw overflowed();
        }
    }
}
