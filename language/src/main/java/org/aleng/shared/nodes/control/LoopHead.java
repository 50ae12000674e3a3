package org.aleng.shared.nodes.control;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.aleng.shared.errors.LocatedNode;

/**
 * What steers one kind of loop. It keeps its state in the frame, never in Java variables, because on-stack replacement
 * carries only the frame into compiled code.
 */
public abstract class LoopHead extends LocatedNode {
    /** Runs once, before the first test. */
    public void start(VirtualFrame frame) {}

    public abstract boolean hasNext(VirtualFrame frame);

    /** Runs at the start of each pass. */
    public void next(VirtualFrame frame) {}

    /** Runs once after {@link #start}, however the loop ends. */
    public void finish(VirtualFrame frame) {}
}
