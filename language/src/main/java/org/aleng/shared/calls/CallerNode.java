package org.aleng.shared.calls;

import org.aleng.shared.errors.LocatedNode;

/** Calls one {@link Code} that is not a script's function, right at a call site and without a frame of its own. */
public abstract class CallerNode extends LocatedNode {
    /** The array is laid out as {@link Arguments} says, holds a number that the code accepts, and may be changed. */
    public abstract Object call(Object[] arguments);
}
