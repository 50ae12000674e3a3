package org.aleng.shared.nodes;

/**
 * The end of a function or of a loop's pass, where jumps arrive. The tree is rearranged to need as few jumps as it
 * can, and this counts the returns or continues that are left.
 */
public final class JumpTarget {
    /** Each early exit that is folded away nests the rest of its block one level deeper. */
    private static final int MOST_FOLDS = 64;

    private final PendingJump pending;
    private final boolean isFunctionEnd;
    private int jumps;
    private int folds;

    private JumpTarget(PendingJump pending, boolean isFunctionEnd) {
        this.pending = pending;
        this.isFunctionEnd = isFunctionEnd;
    }

    public static JumpTarget functionEnd(PendingJump pending) {
        return new JumpTarget(pending, true);
    }

    public static JumpTarget passEnd(PendingJump pending) {
        return new JumpTarget(pending, false);
    }

    public boolean isFunctionEnd() {
        return isFunctionEnd;
    }

    public PendingJump pending() {
        return pending.claim();
    }

    public void addJump() {
        jumps++;
    }

    public void removeJump() {
        jumps--;
    }

    public boolean mayFold() {
        return ++folds <= MOST_FOLDS;
    }

    public boolean isThrownTo() {
        return jumps > 0;
    }
}
