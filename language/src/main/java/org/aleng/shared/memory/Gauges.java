package org.aleng.shared.memory;

import com.sun.management.ThreadMXBean;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.Arrays;
import java.util.List;

/** What the JVM can tell about memory at next to no cost. */
final class Gauges {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final List<GarbageCollectorMXBean> COLLECTORS = ManagementFactory.getGarbageCollectorMXBeans();

    private static final List<MemoryPoolMXBean> LASTING_POOLS = ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP && !pool.getName().contains("Eden"))
            .toList();

    private static long collections;
    private static volatile long survivors;
    private static volatile long lasting;

    private Gauges() {}

    /** All that a thread has allocated so far, or -1 if it has ended. */
    static long allocatedBy(Thread thread) {
        long bytes = THREADS.getThreadAllocatedBytes(thread.getId());
        if (bytes >= 0 || !thread.isAlive()) {
            return bytes;
        }
        // A virtual thread has no counter, but what it allocates shows on those of the threads that carry it.
        THREADS.setThreadAllocatedMemoryEnabled(true);
        return Arrays.stream(THREADS.getThreadAllocatedBytes(THREADS.getAllThreadIds()))
                .sum();
    }

    /** How full the heap was just after the last collection that {@link #update} saw. */
    static long survivors() {
        return survivors;
    }

    /** How full the heap is apart from its nursery. Large arrays bypass that, and may fill the heap with no collection. */
    static long lasting() {
        return lasting;
    }

    static synchronized void update() {
        long used = 0;
        for (MemoryPoolMXBean pool : LASTING_POOLS) {
            used += pool.getUsage().getUsed();
        }
        lasting = used;
        long count = 0;
        for (GarbageCollectorMXBean collector : COLLECTORS) {
            count += collector.getCollectionCount();
        }
        if (count != collections) {
            collections = count;
            survivors =
                    Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
        }
    }
}
