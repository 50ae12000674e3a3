package org.aleng.nodes.calls;

import org.aleng.nodes.LocatedNode;
import org.aleng.runtime.functions.Arguments;
import org.aleng.runtime.functions.Code;

/** Calls one {@link Code} that is not a script's function, right at a call site and without a frame of its own. */
public abstract class CallerNode extends LocatedNode {
    /** The array is laid out as {@link Arguments} says, holds a number that the code accepts, and may be changed. */
    public abstract Object call(Object[] arguments);
}
