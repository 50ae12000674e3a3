package org.aleng.shared.nodes.control;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.LoopNode;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.nodes.JumpTarget;
import org.aleng.shared.values.Null;

/** Every loop of every language here: a {@link LoopHead} and a body. It gives null. */
public final class RepeatNode extends ExpressionNode {
    @Child
    private LoopNode loop;

    private final DeadSlots deadAfter;

    public RepeatNode(LoopBodyNode pass, DeadSlots deadAfter) {
        this.loop = Truffle.getRuntime().createLoopNode(pass);
        this.deadAfter = deadAfter;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        executeVoid(frame);
        return Null.VALUE;
    }

    @Override
    public void executeVoid(VirtualFrame frame) {
        LoopBodyNode pass = (LoopBodyNode) loop.getRepeatingNode();
        pass.head.start(frame);
        try {
            if (CompilerDirectives.inInterpreter() || pass.repeatWhileCompiled(frame)) {
                loop.execute(frame);
            }
        } finally {
            pass.head.finish(frame);
        }
        deadAfter.clear(frame);
    }

    @Override
    public boolean deferJumpsTo(JumpTarget target) {
        return target.isFunctionEnd() && ((LoopBodyNode) loop.getRepeatingNode()).deferReturnsTo(target);
    }
}
