package org.aleng.nodes.control;

/**
 * Where a return or a continue arrives. Jumps are exceptions, which compiled code turns into plain branches but the
 * interpreter pays for. So the tree is rearranged to need as few as it can, and this counts those that are left.
 */
public final class JumpTarget {
    /** Each early exit that is folded away nests the rest of its block one level deeper. */
    private static final int MOST_FOLDS = 64;

    private int jumps;
    private int folds;

    void addJump() {
        jumps++;
    }

    void removeJump() {
        jumps--;
    }

    boolean mayFold() {
        return ++folds <= MOST_FOLDS;
    }

    public boolean isThrownTo() {
        return jumps > 0;
    }
}
