package org.aleng.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** A process being measured. Standard error is merged in, so that compiler events arrive in order among the passes. */
final class Child implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 300;

    /** Variables that would skew a comparison: NODE_EXTRA_CA_CERTS, for one, can double the time Node takes to start. */
    private static final Pattern RUNTIME_SETTING =
            Pattern.compile("NODE_.*|PYTHON(?!HOME).*|LUA_.*|JAVA_TOOL_OPTIONS|JDK_JAVA_OPTIONS|_JAVA_OPTIONS");

    /** The output of a process that ended well, and its time from start to exit. */
    record Finished(List<String> lines, double seconds) {
        double lastNumber() {
            try {
                return Double.parseDouble(lines.isEmpty() ? "" : lines.get(lines.size() - 1));
            } catch (NumberFormatException e) {
                throw new BenchmarkFailure("no figure at the end of " + lines, e);
            }
        }
    }

    private final long started = System.nanoTime();
    private final Process process;
    private final BufferedReader output;

    Child(List<String> command, Path folder) {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().keySet().removeIf(RUNTIME_SETTING.asMatchPredicate());
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new BenchmarkFailure("cannot start", e);
        }
        output = process.inputReader(StandardCharsets.UTF_8);
        var unused = process.onExit()
                .completeOnTimeout(process, PATIENCE_SECONDS, TimeUnit.SECONDS)
                .thenAccept(late -> late.toHandle().destroyForcibly());
    }

    static Finished run(List<String> command, Path folder) {
        try (Child child = new Child(command, folder)) {
            List<String> lines = new ArrayList<>();
            for (String line = child.readLine(); line != null; line = child.readLine()) {
                lines.add(line);
            }
            if (child.exitStatus() != 0) {
                throw child.failure(lines);
            }
            return new Finished(lines, child.seconds());
        }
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

    /** Ends the process and waits for that, so that it takes nothing from the next one. */
    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
        exitStatus();
    }
}
