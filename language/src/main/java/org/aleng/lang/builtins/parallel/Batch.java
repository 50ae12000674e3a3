package org.aleng.lang.builtins.parallel;

/** Neighbouring items that go to a worker together, and come back as their results. Queues hand it from thread to thread. */
final class Batch {
    /** The index of the first item. */
    final int start;

    /** Packed. The first {@link #done} are results, and the others still items. */
    final Object[] values;

    final long sentAt = System.nanoTime();
    int done;

    /** How long the worker took. */
    long nanos;

    /** Why the item after those that are done has no result: a {@link RemoteError}, or what no script may catch. */
    Object failure;

    /** Asks the worker to hand back the rest after its current item. */
    volatile boolean recalled;

    Batch(int start, Object[] values) {
        this.start = start;
        this.values = values;
    }
}
