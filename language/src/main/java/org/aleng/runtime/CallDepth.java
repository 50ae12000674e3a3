package org.aleng.runtime;

/**
 * Counts open calls, so that endless recursion fails soon even on a very large stack.
 *
 * <p>Optimised frames are so small that the launcher's stack holds millions, and the JVM takes a minute to unwind
 * those. Fully optimised code must not pay for counting, so it is left to the stack; but endless recursion nearly
 * always reaches the limit long before it has been compiled that far.
 */
public final class CallDepth {
    public static final int LIMIT = 120_000;

    private int depth;

    CallDepth() {}

    /** Whether the call may go ahead. If so, {@link #leave} must follow it. */
    public boolean enter() {
        if (depth == LIMIT) {
            return false;
        }
        depth++;
        return true;
    }

    public void leave() {
        depth--;
    }
}
