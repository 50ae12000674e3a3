package org.aleng.shared.system;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.io.TruffleProcessBuilder;
import java.io.IOException;
import java.io.InputStream;
import org.aleng.shared.errors.LocatedNode;

/**
 * Runs a program to its end. A read from a pipe cannot be interrupted, so this reads only what has arrived, from both
 * pipes in turn, and does its waiting where the host can stop it.
 */
public final class Processes {
    private static final long LONGEST_PAUSE_MILLIS = 16;
    private static final long DYING_MILLIS = 2000;

    /** Takes what a program writes to one of its streams. */
    @FunctionalInterface
    public interface Sink {
        /** Reads once from a pipe in which something has arrived, and tells whether it got anything. */
        boolean readFrom(InputStream pipe) throws IOException;
    }

    private Processes() {}

    /** Gives the exit status. The program gets no input. Without the host's permission, it is a SecurityException. */
    public static int run(String[] command, Sink outputSink, Sink errorSink, LocatedNode at) throws IOException {
        at.context().console().flush(at);
        Process process = start(command, at.context().env());
        try (InputStream output = process.getInputStream();
                InputStream error = process.getErrorStream()) {
            process.getOutputStream().close();
            long pause = 0;
            while (true) {
                // Asked before reading, so that what it wrote last is not missed.
                boolean alive = process.isAlive();
                boolean gotOutput = output.available() > 0 && outputSink.readFrom(output);
                boolean gotError = error.available() > 0 && errorSink.readFrom(error);
                if (gotOutput || gotError) {
                    pause = 0;
                    TruffleSafepoint.poll(at);
                } else if (alive) {
                    pause = Math.min(pause + 1, LONGEST_PAUSE_MILLIS);
                    TruffleSafepoint.setBlockedThreadInterruptible(
                            at, millis -> process.waitFor(millis, MILLISECONDS), pause);
                } else {
                    return process.exitValue();
                }
            }
        } finally {
            stop(process);
        }
    }

    private static Process start(String[] command, TruffleLanguage.Env env) throws IOException {
        TruffleProcessBuilder builder = env.newProcessBuilder(command);
        // Left to itself, Truffle asks the file system for the current folder, which takes a second permission.
        return (env.isFileIOAllowed() ? builder : builder.directory(env.getPublicTruffleFile("."))).start();
    }

    /** Truffle refuses to close a context while one of its processes lives, so this waits even through an interrupt. */
    private static void stop(Process process) {
        if (!process.isAlive()) {
            return;
        }
        process.destroyForcibly();
        boolean interrupted = false;
        long start = System.nanoTime();
        while (process.isAlive() && System.nanoTime() - start < MILLISECONDS.toNanos(DYING_MILLIS)) {
            try {
                process.waitFor(LONGEST_PAUSE_MILLIS, MILLISECONDS);
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
