package org.aleng.shared.system;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.io.TruffleProcessBuilder;
import java.io.IOException;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.values.Numbers;

/** A program that a script runs to its end. All the waiting is done where the host can stop it. */
public final class ChildProcess {
    /** How long the processes that a program leaves behind may keep silent, in all, before they count as daemons. */
    private static final long GRACE_NANOS = MILLISECONDS.toNanos(1500);

    private static final long TICK_NANOS = MILLISECONDS.toNanos(50);

    /** Takes what a program writes to one of its streams. */
    @FunctionalInterface
    public interface Sink {
        void accept(byte[] bytes) throws IOException;
    }

    private final LocatedNode at;
    private final TruffleProcessBuilder builder;
    private byte[] input = new byte[0];
    private long limitNanos = Long.MAX_VALUE;
    private long startNanos;

    /** Without the host's permission, this or {@link #run} throws a SecurityException. */
    public ChildProcess(String[] command, LocatedNode at) {
        TruffleLanguage.Env env = at.context().env();
        this.at = at;
        this.builder = env.newProcessBuilder(command);
        if (!env.isFileIOAllowed()) {
            // Left to itself, Truffle asks the file system for the current folder, which takes a second permission.
            builder.directory(env.getPublicTruffleFile("."));
        }
    }

    /** For its folder, environment and streams. */
    public TruffleProcessBuilder builder() {
        return builder;
    }

    public void giveInput(byte[] bytes) {
        input = bytes;
    }

    public void limitTime(double seconds) {
        limitNanos = (long) (seconds * 1e9);
    }

    /** Gives the exit status. If anything cuts the run short, the program and its descendants are killed. */
    public int run(Sink output, Sink error) throws IOException {
        at.context().console().flush(at);
        try (Pipes pipes = new Pipes(output, error)) {
            startNanos = System.nanoTime();
            Process process = builder.start();
            boolean finished = false;
            try {
                pipes.connect(process, input);
                drain(pipes, process);
                if (!Waiting.until(at, () -> process.waitFor(nanosLeft(), NANOSECONDS))) {
                    throw outOfTime();
                }
                finished = true;
                return process.exitValue();
            } finally {
                if (!finished) {
                    ProcessTree.kill(process);
                }
            }
        }
    }

    private void drain(Pipes pipes, Process process) throws IOException {
        long grace = GRACE_NANOS;
        while (pipes.areOpen() && grace > 0 && nanosLeft() > 0) {
            boolean alive = process.isAlive();
            long before = System.nanoTime();
            pipes.deliver(Math.min(TICK_NANOS, nanosLeft()), at);
            grace -= alive ? 0 : System.nanoTime() - before;
        }
        if (pipes.areOpen() && grace > 0) {
            throw outOfTime();
        }
    }

    private long nanosLeft() {
        return limitNanos - (System.nanoTime() - startNanos);
    }

    private IOException outOfTime() {
        return new IOException(
                "it ran out of time after " + Numbers.print(limitNanos / 1e9) + " s (timeout), and was stopped");
    }
}
