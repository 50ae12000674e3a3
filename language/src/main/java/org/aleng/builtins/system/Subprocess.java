package org.aleng.builtins.system;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.io.TruffleProcessBuilder;
import java.io.IOException;
import java.io.InputStream;
import org.aleng.nodes.LocatedNode;
import org.aleng.runtime.Strings;
import org.aleng.runtime.errors.ErrorKind;
import org.aleng.runtime.errors.ScriptError;
import org.aleng.values.AlengMap;

/**
 * Runs a program to its end. A read from a pipe cannot be interrupted, so this reads only what has arrived, from both
 * pipes in turn, and does its waiting where the host can stop it.
 */
final class Subprocess {
    private static final long LONGEST_PAUSE_MILLIS = 16;
    private static final long DYING_MILLIS = 2000;

    private Subprocess() {}

    static AlengMap run(String[] command, LocatedNode at) {
        at.context().console().flush(at);
        try {
            Process process = start(command, at.context().env());
            try (InputStream output = process.getInputStream();
                    InputStream error = process.getErrorStream()) {
                process.getOutputStream().close();
                return await(process, output, error, at);
            } finally {
                stop(process);
            }
        } catch (SecurityException e) {
            throw failure(command, "the host has not given permission to start this process (allowCreateProcess)", at)
                    .hint(Attempt.REFUSAL_HINT);
        } catch (IOException e) {
            throw failure(command, reason(e), at)
                    .hint(command[0].contains(" ") ? "Give each word as an item, as in [\"ls\", \"-l\"]." : null);
        }
    }

    private static Process start(String[] command, TruffleLanguage.Env env) throws IOException {
        TruffleProcessBuilder builder = env.newProcessBuilder(command);
        // Left to itself, Truffle asks the file system for the current folder, which takes a second permission.
        return (env.isFileIOAllowed() ? builder : builder.directory(env.getPublicTruffleFile("."))).start();
    }

    private static AlengMap await(Process process, InputStream output, InputStream error, LocatedNode at)
            throws IOException {
        TextCollector outputText = new TextCollector(at);
        TextCollector errorText = new TextCollector(at);
        long pause = 0;
        while (true) {
            // Asked before reading, so that what it wrote last is not missed.
            boolean alive = process.isAlive();
            boolean gotOutput = output.available() > 0 && outputText.readFrom(output);
            boolean gotError = error.available() > 0 && errorText.readFrom(error);
            if (gotOutput || gotError) {
                pause = 0;
            } else if (alive) {
                pause = Math.min(pause + 1, LONGEST_PAUSE_MILLIS);
                TruffleSafepoint.setBlockedThreadInterruptible(
                        at, millis -> process.waitFor(millis, MILLISECONDS), pause);
            } else {
                break;
            }
        }
        AlengMap result = AlengMap.empty(at);
        result.putField(Strings.of("status"), process.exitValue());
        result.putField(Strings.of("output"), outputText.text(null));
        result.putField(Strings.of("error"), errorText.text(null));
        return result;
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

    private static String reason(IOException e) {
        String text = String.valueOf(e.getMessage());
        if (text.contains("No such file")) {
            return "there is no such program";
        } else if (text.contains("Permission denied")) {
            return "permission denied";
        }
        return Attempt.reason(e.getCause() instanceof IOException cause ? cause : e);
    }

    private static ScriptError failure(String[] command, String reason, LocatedNode at) {
        return at.fail(ErrorKind.IO, "Cannot run {}: {}.", Strings.quote(command[0]), reason);
    }
}
