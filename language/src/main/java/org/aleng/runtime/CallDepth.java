package org.aleng.runtime;

/**
 * Counts open calls, so that endless recursion fails soon even on a very large stack.
 *
 * <p>Compiled frames are so small that the launcher's stack holds millions, and the JVM needs minutes and gigabytes to
 * unwind that many. An inlined call makes no frame, so it is not counted and costs nothing.
 */
public final class CallDepth {
    public static final int LIMIT = 120_000;

    private int depth;

    CallDepth() {}

    public int get() {
        return depth;
    }

    public void set(int calls) {
        depth = calls;
    }
}
