package org.aleng.shared.errors;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;

/**
 * Counts a context's open calls, so that endless recursion fails a little before the stack's end.
 *
 * <p>The end itself is no safe place. Truffle runs on the script's stack too, and an overflow while it cancels a
 * context can leave a lock held for good. Java cannot say how much stack is left, but it can be tried: each time that
 * the calls go a few levels deeper than ever before, they first check that there is room to spare.
 *
 * <p>A very large stack needs a limit as well, as the JVM takes minutes to unwind millions of compiled frames.
 */
public final class CallDepth {
    public static final int LIMIT = 120_000;

    /** Most scripts stay this shallow, and never pay for a check. */
    private static final int UNCHECKED = 16;

    private static final int CALLS_PER_CHECK = 4;

    /** About 64 KB: a few calls through the host, and then enough to stop the script or to report an error. */
    private static final int SPARE_FRAMES = 400;

    private int depth;
    private int checked = UNCHECKED;

    public int get() {
        return depth;
    }

    public void set(int calls) {
        depth = calls;
    }

    /** Whether one more call fits. */
    public boolean allowsCall() {
        return CompilerDirectives.injectBranchProbability(CompilerDirectives.FASTPATH_PROBABILITY, depth < checked)
                || checkDeeper();
    }

    @TruffleBoundary
    private boolean checkDeeper() {
        if (depth >= LIMIT || !hasRoom()) {
            return false;
        }
        checked = depth + CALLS_PER_CHECK;
        return true;
    }

    /** Follows an overflow. The next calls may have larger frames than those that were checked. */
    public void forgetChecks() {
        checked = UNCHECKED;
    }

    @TruffleBoundary
    public static boolean hasRoom() {
        try {
            descend(SPARE_FRAMES, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
            return true;
        } catch (StackOverflowError e) {
            return false;
        }
    }

    /** The numbers are ballast. They outlive the call, so even a compiled frame is large, and few are needed. */
    private static long descend(
            int frames, long a, long b, long c, long d, long e, long f, long g, long h, long i, long j) {
        long below = frames == 0 ? 0 : descend(frames - 1, b, c, d, e, f, g, h, i, j, a);
        return ((((below * a + b) * c + d) * e + f) * g + h) * i + j;
    }
}
