package org.aleng.shared.memory;

/**
 * Decides when a context is measured again. Measuring takes time in proportion to what is alive, so it waits at least
 * until the context has allocated enough to be well past its limit. A script that stays just under the limit gets
 * there all the time, so there must also be a reason to think that it has kept what it allocated.
 */
final class Schedule {
    /** A script that seems to keep nothing runs this many times as long as it took to measure. */
    private static final int PATIENCE = 24;

    /** The same, once it has allocated an eighth of the heap. A few that turned to hoarding at once could fill the rest. */
    private static final int LEAST_PATIENCE = 8;

    private final long limit;

    /** What must be allocated before the context can be an eighth over its limit. */
    private long room;

    private long live;
    private double shareKept = 1;
    private long measuredAt = System.nanoTime();
    private long lastNanos;

    /** The lower of the last two times, since one may include a wait for a processor or the collector. */
    private long cost;

    private long fewestSurvivors;

    Schedule(long limit) {
        this.limit = limit;
        this.room = limit;
    }

    /** Takes the bytes allocated since the last measurement. */
    boolean isDue(long allocated) {
        return allocated > room && (allocated * shareKept > room || isOverdue(allocated) || heapIsFilling());
    }

    /** For the end of an evaluation, after which nothing will come to look. */
    boolean couldBeOver(long allocated) {
        return allocated > limit - live && (allocated * shareKept > limit - live || isOverdue(allocated));
    }

    private boolean isOverdue(long allocated) {
        int patience = allocated > Runtime.getRuntime().maxMemory() / 8 ? LEAST_PATIENCE : PATIENCE;
        return System.nanoTime() - measuredAt >= patience * cost;
    }

    /** Whether the host has lost much of its heap, to this context or any other. Before a collection, more is allowed for garbage. */
    private boolean heapIsFilling() {
        long survivors = Gauges.survivors();
        fewestSurvivors = Math.min(fewestSurvivors, survivors);
        long free = Runtime.getRuntime().maxMemory() - fewestSurvivors;
        // Data that was replaced counts among the survivors until a full collection, so a roomy heap allows for more.
        long allowed = Math.min(Math.max(limit, free / 16), free / 4);
        return survivors - fewestSurvivors > allowed || Gauges.lasting() - fewestSurvivors > free / 2;
    }

    void measured(long found, long allocated, long nanos) {
        shareKept = Math.max(0, found - live) / (allocated + 1.0);
        live = found;
        room = limit - found + limit / 8;
        measuredAt = System.nanoTime();
        cost = Math.min(nanos, lastNanos);
        lastNanos = nanos;
        fewestSurvivors = Gauges.survivors();
    }
}
