package org.aleng.shared.system;

import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;

/** Ends a child process together with those that it has started. */
final class ProcessTree {
    private static final long DYING_NANOS = SECONDS.toNanos(2);

    private ProcessTree() {}

    static void kill(Process process) {
        if (process.isAlive()) {
            killLiving(process);
        } else {
            // The host's handler may know what the process has left behind.
            Thread destroyer = Pipes.start(process::destroyForcibly);
            await(destroyer::isAlive, () -> NANOSECONDS.timedJoin(destroyer, DYING_NANOS));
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
        await(process::isAlive, () -> process.waitFor(DYING_NANOS, NANOSECONDS));
        families.forEach((child, descendants) -> {
            if (!child.isAlive()) {
                descendants.forEach(ProcessHandle::destroyForcibly);
            }
        });
    }

    private interface Pause {
        void take() throws InterruptedException;
    }

    /** Truffle refuses to close a context while one of its processes lives, so this waits even through an interrupt. */
    private static void await(BooleanSupplier lives, Pause pause) {
        boolean interrupted = false;
        long start = System.nanoTime();
        while (lives.getAsBoolean() && System.nanoTime() - start < DYING_NANOS) {
            try {
                pause.take();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
