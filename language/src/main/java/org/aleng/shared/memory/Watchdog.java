package org.aleng.shared.memory;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;

/**
 * One thread that looks at the running contexts' allocation counters, so that their loops and calls need not. It ends
 * when no limited script has run for a while, and so never keeps a host's classes loaded.
 */
final class Watchdog {
    private static final long TICK_NANOS = 2_000_000;
    private static final int IDLE_TICKS = 500;

    private static final Set<MemoryMeter> METERS = ConcurrentHashMap.newKeySet();
    private static boolean started;

    private Watchdog() {}

    static synchronized void watch(MemoryMeter meter) {
        METERS.add(meter);
        if (!started) {
            Thread thread = new Thread(null, Watchdog::run, "Aleng memory watchdog", 0, false);
            thread.setDaemon(true);
            thread.start();
            started = true;
        }
    }

    static void forget(MemoryMeter meter) {
        METERS.remove(meter);
    }

    private static void run() {
        for (int idle = 0; idle < IDLE_TICKS || !retire(); idle = METERS.isEmpty() ? idle + 1 : 0) {
            LockSupport.parkNanos(TICK_NANOS);
            // A stray interrupt would turn the wait into a spin.
            Thread.interrupted();
            try {
                Gauges.update();
                METERS.forEach(MemoryMeter::tick);
            } catch (OutOfMemoryError e) {
                // Whoever filled the heap, every limit in the JVM depends on this thread going on.
            }
        }
    }

    private static synchronized boolean retire() {
        started = !METERS.isEmpty();
        return !started;
    }
}
