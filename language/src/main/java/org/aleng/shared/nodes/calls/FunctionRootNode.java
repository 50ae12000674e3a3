package org.aleng.shared.nodes.calls;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.aleng.shared.ScriptLanguage;
import org.aleng.shared.ScriptRootNode;
import org.aleng.shared.errors.CallDepth;
import org.aleng.shared.memory.MemoryMeter;
import org.aleng.shared.nodes.ExpressionNode;

/** Runs a script's function. Its caller has checked the number of arguments. */
public final class FunctionRootNode extends ScriptRootNode {
    @Child
    private ExpressionNode body;

    /** Null if the code serves many contexts. */
    private final CallDepth onlyDepth;

    /** Whether the host has called this under a memory limit. Until then, compiled code need not be ready for that. */
    @CompilationFinal
    private boolean calledFromOutside;

    public FunctionRootNode(
            ScriptLanguage language, FrameDescriptor frame, String name, Origin origin, ExpressionNode body) {
        super(language, frame, name, origin);
        this.body = body;
        this.onlyDepth = language.isShared() ? null : language.context(null).callDepth();
    }

    @Override
    public Object execute(VirtualFrame frame) {
        // An inlined call makes no frame, so it need not be counted.
        boolean counted = CompilerDirectives.inInterpreter() || CompilerDirectives.inCompilationRoot();
        CallDepth depth = counted ? depth() : null;
        int outer = 0;
        if (counted) {
            if (!depth.allowsCall()) {
                throw overflowed();
            }
            outer = depth.get();
            depth.set(outer + 1);
        }
        MemoryMeter meter = language().memoryMeter(this);
        boolean outermost = meter != null && !meter.isInside();
        try {
            if (outermost) {
                enter(meter);
            } else if (meter != null && counted) {
                // Truffle polls when a call returns, and a recursion can fill the heap before any does.
                TruffleSafepoint.poll(this);
            }
            return body.execute(frame);
        } catch (StackOverflowError e) {
            throw overflowed();
        } finally {
            if (counted) {
                depth.set(outer);
            }
            if (outermost && calledFromOutside) {
                meter.leave();
            }
        }
    }

    private void enter(MemoryMeter meter) {
        if (!calledFromOutside) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            calledFromOutside = true;
        }
        meter.enter(this);
    }

    private CallDepth depth() {
        return onlyDepth != null ? onlyDepth : language().context(this).callDepth();
    }
}
