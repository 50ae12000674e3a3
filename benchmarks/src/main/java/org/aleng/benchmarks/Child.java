package org.aleng.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** A process being measured. One that hangs is ended, so that the other jobs still get their turn. */
final class Child implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 120;
    /** Variables that would skew a comparison: PYTHONUNBUFFERED, for one, costs a system call for each line. */
    private static final Pattern RUNTIME_SETTING =
            Pattern.compile("NODE_.*|PYTHON(?!HOME).*|JAVA_TOOL_OPTIONS|JDK_JAVA_OPTIONS|_JAVA_OPTIONS");

    private final long started = System.nanoTime();
    private final Process process;
    private final BufferedReader output;

    /** Reads standard error too: alone if the builder sends the output elsewhere, and else in order with it. */
    Child(ProcessBuilder builder) {
        boolean piped = builder.redirectOutput().equals(ProcessBuilder.Redirect.PIPE);
        builder.environment().keySet().removeIf(RUNTIME_SETTING.asMatchPredicate());
        try {
            process = builder.redirectErrorStream(piped).start();
        } catch (IOException e) {
            throw new BenchmarkFailure("cannot start", e);
        }
        output = piped ? process.inputReader(StandardCharsets.UTF_8) : process.errorReader(StandardCharsets.UTF_8);
        var unused = process.onExit()
                .completeOnTimeout(process, PATIENCE_SECONDS, TimeUnit.SECONDS)
                .thenAccept(late -> kill());
    }

    static List<String> run(ProcessBuilder builder) {
        try (Child child = new Child(builder)) {
            return child.finish();
        }
    }

    /** Waits for the process to end well, and gives the rest of its lines. */
    List<String> finish() {
        List<String> lines = new ArrayList<>();
        for (String line = readLine(); line != null; line = readLine()) {
            lines.add(line);
        }
        if (exitStatus() != 0) {
            throw failure(lines);
        }
        return lines;
    }

    /** The next line, or null once the process has ended. */
    String readLine() {
        try {
            return output.readLine();
        } catch (IOException e) {
            throw new BenchmarkFailure("cannot read the output", e);
        }
    }

    double seconds() {
        return (System.nanoTime() - started) / 1e9;
    }

    /** The processor time of all threads so far. */
    double cpuSeconds() {
        return process.info().totalCpuDuration().orElse(Duration.ZERO).toNanos() / 1e9;
    }

    /** Describes a process that ended when it should not have. */
    BenchmarkFailure failure(List<String> lines) {
        String how = seconds() >= PATIENCE_SECONDS
                ? "stopped after " + PATIENCE_SECONDS + " s"
                : "ended with status " + exitStatus();
        return new BenchmarkFailure(
                how + "\n" + String.join("\n", lines).indent(4).stripTrailing());
    }

    private int exitStatus() {
        try {
            return process.waitFor();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new BenchmarkFailure("interrupted", e);
        }
    }

    private void kill() {
        if (process.isAlive()) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.toHandle().destroyForcibly();
        }
    }

    /** Ends the process and waits for that, so that it takes nothing from the next one. */
    @Override
    public void close() {
        kill();
        exitStatus();
    }
}
