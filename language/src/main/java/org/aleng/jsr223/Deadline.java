package org.aleng.jsr223;

import com.oracle.truffle.api.ThreadLocalAction;
import com.oracle.truffle.api.TruffleLanguage;
import java.time.Duration;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.aleng.shared.errors.InterruptException;
import org.aleng.shared.values.Numbers;

/** Interrupts one use of a context when its time is up. The check runs on the script's own thread, so it cannot hit the next use. */
final class Deadline extends ThreadLocalAction {
    /** A host's method may swallow the interrupt of a callback, so it comes again. */
    private static final long REPEAT_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    private static final ScheduledThreadPoolExecutor TIMER = new ScheduledThreadPoolExecutor(1, task -> {
        Thread thread = new Thread(task, "aleng-deadlines");
        thread.setDaemon(true);
        return thread;
    });

    static {
        TIMER.setRemoveOnCancelPolicy(true);
        TIMER.setKeepAliveTime(10, TimeUnit.SECONDS);
        TIMER.allowCoreThreadTimeOut(true);
    }

    private final Duration timeout;
    private final Future<?> alarm;
    private volatile boolean lifted;

    @SuppressWarnings("FutureReturnValueIgnored") // Nothing waits for the interrupt.
    Deadline(Duration timeout, TruffleLanguage.Env env) {
        super(true, false);
        this.timeout = timeout;
        Thread[] script = {Thread.currentThread()};
        alarm = TIMER.scheduleWithFixedDelay(
                () -> env.submitThreadLocal(script, this), timeout.toNanos(), REPEAT_NANOS, TimeUnit.NANOSECONDS);
    }

    void lift() {
        lifted = true;
        alarm.cancel(false);
    }

    @Override
    protected void perform(Access access) {
        if (!lifted) {
            String seconds = Numbers.print(timeout.toNanos() / 1e9);
            throw new InterruptException(
                    "The script ran out of time: " + Settings.TIMEOUT + " is " + seconds + " s.", access.getLocation());
        }
    }
}
