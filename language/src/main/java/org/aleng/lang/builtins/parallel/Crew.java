package org.aleng.lang.builtins.parallel;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.TruffleContext;
import com.oracle.truffle.api.TruffleSafepoint;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.aleng.shared.errors.InterruptException;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.system.Waiting;

/** The workers of one {@link Job}, each on a thread of its own, or else a single one on the caller's thread. */
final class Crew implements AutoCloseable {
    /** As deep as the stack on which the {@code aleng} command runs a script. */
    private static final long STACK_BYTES = Long.getLong("aleng.stackMegabytes", 256) << 20;

    private static final int MOST_WORKERS = 256;
    private static final long STOP_MILLIS = 20;
    private static final Batch DISMISSAL = new Batch(0, new Object[0]);

    private final ModuleMember function;
    private final LocatedNode at;
    private final List<Worker> workers = new ArrayList<>();
    private final List<Thread> threads = new ArrayList<>();
    private final BlockingQueue<Batch> orders = new LinkedBlockingQueue<>();
    private final BlockingQueue<Batch> replies = new LinkedBlockingQueue<>();

    Crew(ModuleMember function, LocatedNode at) {
        this.function = function;
        this.at = at;
    }

    /** A worker's own jobs run in turn, as the processors are taken. */
    void hire(int most) {
        int wanted = Lineage.of(at).admit(most, at);
        boolean threaded = wanted > 1
                && at.context().env().isCreateThreadAllowed()
                && !Lineage.of(at).isWorker();
        if (!threaded) {
            undisturbed(() -> workers.add(new Worker(function, false, at)));
        }
        while (threaded && threads.size() < Math.min(wanted, MOST_WORKERS)) {
            undisturbed(() -> workers.add(new Worker(function, true, at)));
            Worker worker = workers.get(threads.size());
            Thread thread = new Thread(null, () -> serve(worker), "aleng-worker", STACK_BYTES);
            thread.setDaemon(true);
            try {
                thread.start();
            } catch (OutOfMemoryError noMoreThreads) {
                // Those that have started do the work, or else this one does it in turn.
                return;
            }
            threads.add(thread);
        }
    }

    /** How many batches may be away. With two for each worker, none waits for the caller. */
    int capacity() {
        return Math.max(1, 2 * threads.size());
    }

    void send(Batch batch) {
        if (threads.isEmpty()) {
            workers.get(0).work(batch);
            replies.add(batch);
        } else {
            orders.add(batch);
        }
    }

    /** Null if no batch comes back in time. */
    Batch receive(long nanos) {
        try {
            return Waiting.until(at, () -> replies.poll(nanos, TimeUnit.NANOSECONDS));
        } catch (IOException e) {
            throw CompilerDirectives.shouldNotReachHere(e);
        }
    }

    private void serve(Worker worker) {
        try {
            for (Batch batch = orders.take(); batch != DISMISSAL; batch = orders.take()) {
                worker.work(batch);
                replies.add(batch);
                if (batch.failure != null) {
                    return;
                }
            }
        } catch (InterruptedException | OutOfMemoryError e) {
            // The caller must not wait for a worker that has gone.
            worker.farewell.failure = e instanceof Error ? e : new InterruptException("Execution got interrupted.", at);
            replies.add(worker.farewell);
        }
    }

    /** No worker outlives its job, whatever has ended that. */
    @Override
    public void close() {
        orders.clear();
        threads.forEach(thread -> orders.add(DISMISSAL));
        workers.forEach(Worker::stop);
        if (awaitThreads()) {
            undisturbed(() -> workers.forEach(worker -> worker.close(at)));
        }
    }

    /** False if the context is cancelled. Truffle then ends the workers itself, perhaps on one of their threads, which waits for this one. */
    private boolean awaitThreads() {
        TruffleContext caller = at.context().env().getContext();
        boolean interrupted = false;
        for (Thread thread : threads) {
            while (thread.isAlive() && !caller.isCancelling()) {
                try {
                    thread.join(STOP_MILLIS);
                } catch (InterruptedException e) {
                    interrupted = true;
                }
                workers.forEach(Worker::stop);
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return !caller.isCancelling();
    }

    /** Puts off an interrupt or a limit, which would leave a context half made or half closed. */
    private static void undisturbed(Runnable action) {
        TruffleSafepoint safepoint = TruffleSafepoint.getCurrent();
        boolean allowed = safepoint.setAllowSideEffects(false);
        try {
            action.run();
        } finally {
            safepoint.setAllowSideEffects(allowed);
        }
    }
}
