package org.aleng.shared.nodes.control;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.LoopNode;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.RepeatingNode;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.nodes.JumpTarget;
import org.aleng.shared.nodes.PendingJump;

/**
 * One pass of a loop, and the three ways in which it is repeated.
 *
 * <p>The interpreter hands it to Truffle's {@link LoopNode}, which counts passes and compiles a loop that runs long. A
 * function that is compiled whole repeats it in a plain Java loop. In between lies on-stack replacement: the loop is
 * compiled, but its frame is the interpreter's, on the heap, and every variable would be a tagged memory access. So
 * that code moves the loop's variables into a {@link PrivateFrame}, which the compiler keeps in registers. A script's
 * top level only ever runs this way, and so runs as fast as a function.
 */
public final class LoopBodyNode extends Node implements RepeatingNode {
    /** The interpreter notes the types in the frame on this many passes, and then on one in as many. A power of two. */
    private static final int SAMPLING = 64;

    @Child
    LoopHead head;

    @Child
    private ExpressionNode body;

    @Child
    private ExpressionNode step;

    @Child
    private PrivateFrame privateFrame;

    private final boolean catchesContinue;
    private final DeadSlots deadAfter;

    /** Null unless the body can leave a jump there. */
    @CompilationFinal
    private PendingJump pending;

    @CompilationFinal
    private boolean defersReturns;

    @CompilationFinal
    private long passes;

    @CompilationFinal
    private long exits;

    /** The step, which may be null, runs after each pass that does not break. */
    public LoopBodyNode(
            LoopHead head,
            ExpressionNode body,
            JumpTarget end,
            ExpressionNode step,
            DeadSlots deadAfter,
            PrivateFrame privateFrame) {
        this.head = head;
        this.body = body.asLastBefore(end);
        this.catchesContinue = end.isThrownTo();
        this.pending = this.body.deferJumpsTo(end) ? end.pending() : null;
        this.step = step;
        this.deadAfter = deadAfter;
        this.privateFrame = privateFrame;
    }

    boolean deferReturnsTo(JumpTarget functionEnd) {
        defersReturns = body.deferJumpsTo(functionEnd);
        if (defersReturns) {
            pending = functionEnd.pending();
        }
        return defersReturns;
    }

    @Override
    public boolean executeRepeating(VirtualFrame frame) {
        if (CompilerDirectives.inCompiledCode()) {
            return repeatForInterpreter(frame);
        }
        if (++passes < SAMPLING || passes % SAMPLING == 0) {
            privateFrame.noteTypes(frame);
        }
        if (head.hasNext(frame) && pass(frame)) {
            return true;
        }
        exits++;
        return false;
    }

    private boolean repeatForInterpreter(VirtualFrame frame) {
        try {
            return privateFrame.isAllowed() ? repeatInPrivateFrame(frame) : repeatWhileCompiled(frame);
        } catch (ReturnNode.Jump jump) {
            if (!defersReturns) {
                throw jump;
            }
            // The first exception to leave a compiled loop would cost it its code.
            pending.set(frame, jump);
            return false;
        }
    }

    private boolean repeatInPrivateFrame(VirtualFrame frame) {
        VirtualFrame own = privateFrame.copyOf(frame);
        try {
            boolean goesOn = repeatWhileCompiled(own);
            if (defersReturns && pending.isSet(own)) {
                pending.set(frame, pending.get(own));
            }
            return goesOn;
        } finally {
            privateFrame.copyBack(own, frame);
        }
    }

    /** Gives true if the code was deoptimised before the loop's end, and the interpreter must go on. */
    boolean repeatWhileCompiled(VirtualFrame frame) {
        // Threads that count at once can leave more exits than passes.
        double goesOn = Math.max(0, 1 - (exits + 1.0) / (passes + 2.0));
        int count = 0;
        try {
            deadAfter.clear(frame);
            while (CompilerDirectives.injectBranchProbability(goesOn, head.hasNext(frame))) {
                if (!pass(frame)) {
                    break;
                }
                if (CompilerDirectives.inInterpreter()) {
                    return true;
                }
                if (CompilerDirectives.hasNextTier() && count < Integer.MAX_VALUE) {
                    count++;
                }
                TruffleSafepoint.poll(this);
            }
            return false;
        } finally {
            if (CompilerDirectives.hasNextTier()) {
                LoopNode.reportLoopCount(this, count);
            }
        }
    }

    /** Gives false if a jump leaves the loop. */
    private boolean pass(VirtualFrame frame) {
        head.next(frame);
        try {
            body.executeVoid(frame);
        } catch (BreakNode.Jump jump) {
            return false;
        } catch (ContinueNode.Jump jump) {
            if (!catchesContinue) {
                throw CompilerDirectives.shouldNotReachHere();
            }
        }
        if (pending != null && pending.isSet(frame) && !arrive(frame)) {
            return false;
        }
        if (step != null) {
            step.executeVoid(frame);
        }
        deadAfter.clear(frame);
        return true;
    }

    /** Takes a break or a continue, and gives whether the loop goes on. A return stays pending. */
    private boolean arrive(VirtualFrame frame) {
        Object jump = pending.get(frame);
        if (!(jump instanceof ReturnNode.Jump)) {
            pending.set(frame, null);
        }
        return jump instanceof ContinueNode.Jump;
    }
}
