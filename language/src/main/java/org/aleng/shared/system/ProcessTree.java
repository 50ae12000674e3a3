package org.aleng.shared.system;

import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Ends a child process together with those that it has started. */
final class ProcessTree {
    private static final long DYING_NANOS = SECONDS.toNanos(2);

    private ProcessTree() {}

    static void kill(Process process) {
        if (process.isAlive()) {
            killLiving(process);
        }
    }

    /**
     * Truffle hides a child's id. So this notes the descendants of all the JVM's children, and sees which of those dies
     * when the process is killed. The lock keeps two such deaths apart.
     */
    private static synchronized void killLiving(Process process) {
        Map<ProcessHandle, List<ProcessHandle>> families = new HashMap<>();
        ProcessHandle.current()
                .children()
                .forEach(child -> families.put(child, child.descendants().toList()));
        families.keySet().removeIf(child -> !child.isAlive());
        // Destroying also closes the child's input, which waits for a write that a descendant may be holding up.
        Pipes.start(process::destroyForcibly);
        awaitEnd(process);
        families.forEach((child, descendants) -> {
            if (!child.isAlive()) {
                descendants.forEach(ProcessHandle::destroyForcibly);
            }
        });
    }

    /** Truffle refuses to close a context while one of its processes lives, so this waits even through an interrupt. */
    private static void awaitEnd(Process process) {
        boolean interrupted = false;
        long start = System.nanoTime();
        while (process.isAlive() && System.nanoTime() - start < DYING_NANOS) {
            try {
                process.waitFor(DYING_NANOS, NANOSECONDS);
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
