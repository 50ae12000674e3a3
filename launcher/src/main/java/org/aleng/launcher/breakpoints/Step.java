package org.aleng.launcher.breakpoints;

import com.oracle.truffle.api.debug.SuspendAnchor;
import com.oracle.truffle.api.debug.SuspendedEvent;

/**
 * A step that is under way. Truffle forgets it whenever the program is suspended, even by a breakpoint that then turns
 * out not to stop. So this remembers how deep the step began, and takes it up again.
 */
public final class Step {
    /** Into calls, over them, or out of the present one. */
    public enum Way {
        IN,
        OVER,
        OUT
    }

    private final Way way;
    private final int depth;

    Step(Way way, SuspendedEvent from) {
        this.way = way;
        this.depth = way == Way.IN ? 0 : depthOf(from);
        begin(from);
    }

    private void begin(SuspendedEvent from) {
        switch (way) {
            case IN -> from.prepareStepInto(1);
            case OVER -> from.prepareStepOver(1);
            case OUT -> from.prepareStepOut(1);
        }
    }

    /**
     * Gives whether the step ends here. If not, it has told the event how to go on. Truffle calls any suspension during
     * a step a step, even one at a breakpoint in a call that is being stepped over, so the depth decides.
     */
    boolean endsAt(SuspendedEvent event) {
        int here = way == Way.IN ? 0 : depthOf(event);
        boolean arrived =
                switch (way) {
                    case IN -> event.isStep();
                    case OVER -> here < depth || (here == depth && event.getSuspendAnchor() == SuspendAnchor.BEFORE);
                    case OUT -> here < depth;
                };
        if (arrived) {
            return true;
        } else if (here > depth) {
            event.prepareStepOut(1);
        } else {
            begin(event);
        }
        return false;
    }

    private static int depthOf(SuspendedEvent event) {
        int depth = 0;
        for (var frames = event.getStackFrames().iterator(); frames.hasNext(); frames.next()) {
            depth++;
        }
        return depth;
    }
}
