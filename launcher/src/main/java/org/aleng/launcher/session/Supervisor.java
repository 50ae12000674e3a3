package org.aleng.launcher.session;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntSupplier;
import org.aleng.launcher.options.Limits;
import org.aleng.launcher.terminal.Terminal;
import org.graalvm.polyglot.Context;

/**
 * Runs the launcher's work on a thread with a deep stack, and decides how the run ends.
 *
 * <p>The first of these wins: the work returns, the time is up, memory runs out, standard output fails, or a signal
 * arrives. Cancelling a context cannot wake a thread that is blocked on a stream, so nothing here waits long for the
 * work to notice: the process ends either way.
 */
public final class Supervisor {
    /** Enough for 50,000 interpreted calls of a function with loops and handlers. */
    private static final long STACK_BYTES = Long.getLong("aleng.stackMegabytes", 256) << 20;

    private static final long FLUSH_MILLIS = 1000;
    private static final long CANCEL_MILLIS = 200;
    private static final long SLOW_CANCEL_MILLIS = 5000;
    private static final Duration TIDYING = Duration.ofSeconds(3);

    /** How a run ended. One that was cut short still has its work to cancel, and may have a line for the user. */
    private record Outcome(int status, boolean cutShort, String message) {}

    private final Terminal terminal;
    private final AtomicReference<Outcome> outcome = new AtomicReference<>();
    private final CountDownLatch ended = new CountDownLatch(1);
    private final AtomicBoolean clockStarted = new AtomicBoolean();
    private volatile Limits limits = Limits.NONE;
    private volatile Context context;
    private volatile Thread worker;
    private volatile boolean toolsReportOnClose;

    /** Made in advance, because there may be no room for it when it is needed. */
    private volatile Outcome outOfMemory;

    /** Given up when memory runs out, to leave room for ending the run. */
    private final AtomicReference<byte[]> reserve = new AtomicReference<>();

    /** The JVM clears this before it runs out of memory, which the compiler may report as some other fault. */
    private final SoftReference<Object> canary = new SoftReference<>(new Object());

    public Supervisor(Terminal terminal) {
        this.terminal = terminal;
    }

    public int run(IntSupplier work) {
        terminal.out().onFailure(this::outputFailed);
        enforce(Limits.NONE);
        worker = new Thread(null, () -> finish(work), "aleng", STACK_BYTES);
        worker.setDaemon(true);
        worker.setUncaughtExceptionHandler((thread, failure) -> failed(failure));
        worker.start();
        try {
            ended.await();
        } catch (InterruptedException e) {
            end(new Outcome(ExitStatus.INTERRUPTED, true, null));
        }
        Outcome result = outcome.get();
        if (result.cutShort()) {
            windDown();
        }
        if (result.message() != null) {
            terminal.complainAtOnce(result.message());
        }
        return result.status();
    }

    public void enforce(Limits given) {
        limits = given;
        outOfMemory = new Outcome(ExitStatus.FAILURE, true, given.memoryMessage());
        reserve.set(new byte[256 * 1024]);
    }

    /** Names the context to cancel. The first one starts the clock, so that start-up does not count against a script. */
    void watch(Context opened, boolean hasTools) {
        context = opened;
        toolsReportOnClose = hasTools;
        if (hasEnded()) {
            cancel();
        }
        if (limits.timeoutNanos() > 0 && clockStarted.compareAndSet(false, true)) {
            startDaemon(this::awaitTimeout);
        }
    }

    /** Whether the run was ended from outside, so that whatever the script fails with now is only an echo of that. */
    boolean hasEnded() {
        return outcome.get() != null;
    }

    public void abandon() {
        if (end(new Outcome(ExitStatus.INTERRUPTED, false, null))) {
            windDown();
        }
    }

    /** Closes the last context, and tells whether the work has ended and left the heap in order. */
    public boolean tidyUp() {
        try {
            Thread closer = startDaemon(this::cancel);
            return closer.join(TIDYING) && worker.join(TIDYING) && !outOfMemory.equals(outcome.get());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    boolean memoryWasShort() {
        return canary.refersTo(null);
    }

    /** For a thread of the engine or of a library, which would otherwise die with a Java trace. */
    public void failedElsewhere(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            ranOutOfMemory();
        } else if (!hasEnded() && !memoryWasShort()) {
            terminal.complain(ErrorReport.ofInternal(failure));
        }
    }

    void ranOutOfMemory() {
        reserve.set(null);
        end(outOfMemory);
    }

    private void finish(IntSupplier work) {
        int status = work.getAsInt();
        terminal.out().flush();
        end(new Outcome(status, false, null));
    }

    private void failed(Throwable failure) {
        if (failure instanceof OutOfMemoryError || memoryWasShort()) {
            ranOutOfMemory();
        } else if (!hasEnded()) {
            end(new Outcome(ExitStatus.FAILURE, true, ErrorReport.ofInternal(failure)));
        }
    }

    private void outputFailed(IOException failure) {
        // The JDK gives no error number, only the C library's text for it.
        boolean closedPipe = String.valueOf(failure.getMessage()).contains("Broken pipe");
        end(
                closedPipe
                        ? new Outcome(ExitStatus.CLOSED_PIPE, true, null)
                        : new Outcome(
                                ExitStatus.FAILURE, true, "cannot write the output: " + failure.getMessage() + "."));
    }

    private void awaitTimeout() {
        try {
            if (!ended.await(limits.timeoutNanos(), NANOSECONDS)) {
                end(new Outcome(ExitStatus.FAILURE, true, limits.timeoutMessage()));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private boolean end(Outcome first) {
        boolean won = outcome.compareAndSet(null, first);
        ended.countDown();
        return won;
    }

    private void windDown() {
        try {
            Thread canceller = startDaemon(this::cancel);
            canceller.join(CANCEL_MILLIS);
            // Tools write their reports now, and a program that the script was running is being killed.
            if (canceller.isAlive()
                    && (toolsReportOnClose
                            || ProcessHandle.current().children().findAny().isPresent())) {
                canceller.join(SLOW_CANCEL_MILLIS);
            }
            startDaemon(terminal.out()::flush).join(FLUSH_MILLIS);
            startDaemon(terminal::restore).join(FLUSH_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (OutOfMemoryError e) {
            terminal.out().flush();
        }
    }

    private void cancel() {
        if (context != null) {
            context.close(true);
        }
    }

    private static Thread startDaemon(Runnable task) {
        Thread thread = new Thread(task, "aleng-supervisor");
        thread.setDaemon(true);
        // The run already has its outcome, and a failure to tidy up must not add a Java trace to it.
        thread.setUncaughtExceptionHandler((failedThread, failure) -> {});
        thread.start();
        return thread;
    }
}
