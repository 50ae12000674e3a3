package org.aleng.shared.system;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import org.aleng.shared.errors.InterruptException;
import org.aleng.shared.errors.LocatedNode;

/**
 * Blocks in a way that the host can stop. Truffle interrupts a blocked thread for its own ends, and so calls again after
 * any interrupt. This tells Truffle's interrupts from everyone else's, which end the run.
 */
public final class Waiting implements TruffleSafepoint.Interrupter {
    private volatile boolean truffleAsked;

    private Waiting() {}

    /** A call that blocks, and may be made again. An {@link InterruptedIOException} from it may be an interrupt too. */
    @FunctionalInterface
    public interface Call<T> {
        T call() throws InterruptedException, IOException;
    }

    @TruffleBoundary
    public static <T> T until(LocatedNode at, Call<T> call) throws IOException {
        Waiting waiting = new Waiting();
        try {
            return TruffleSafepoint.getCurrent()
                    .setBlockedFunction(at, waiting, same -> waiting.attempt(same, at), call, null, null);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    @TruffleBoundary
    public static void sleep(long nanos, LocatedNode at) {
        long start = System.nanoTime();
        try {
            until(at, () -> {
                NANOSECONDS.sleep(nanos - (System.nanoTime() - start));
                return null;
            });
        } catch (IOException e) {
            throw CompilerDirectives.shouldNotReachHere(e);
        }
    }

    private <T> T attempt(Call<T> call, LocatedNode at) throws InterruptedException {
        try {
            return call.call();
        } catch (InterruptedException e) {
            if (truffleAsked) {
                throw e;
            }
            Thread.currentThread().interrupt();
            throw new InterruptException(at);
        } catch (IOException e) {
            // A stream's own time-out is an InterruptedIOException as well, and is just a failure.
            if (e instanceof InterruptedIOException && truffleAsked) {
                throw new InterruptedException();
            } else if (Thread.currentThread().isInterrupted() && !truffleAsked) {
                throw new InterruptException(at);
            }
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void interrupt(Thread thread) {
        truffleAsked = true;
        thread.interrupt();
    }

    @Override
    public void resetInterrupted() {
        truffleAsked = false;
        Thread.interrupted();
    }
}
