package org.aleng.benchmarks;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.aleng.benchmarks.Job.Jit;

/**
 * Runs the chosen jobs, one process at a time, and checks every pass's checksum.
 *
 * <p>A failed job is reported and leaves a gap, so that one broken program does not cost the figures of the others.
 * Warm runs are remembered, because several measures read the same one.
 */
final class Suite {
    private static final double COMPILED_BUDGET_SECONDS = 25;
    private static final double INTERPRETED_BUDGET_SECONDS = 10;
    private static final double QUIET_SECONDS = 1;

    /** What the command line chose; no programs means all. Patience multiplies the times of warming. */
    record Choice(List<Program> programs, List<Runner> runners, double patience, boolean verbose) {}

    record Warm(Time time, CompilerLog log) {}

    final Machine machine;
    private final Choice choice;
    private final PrintWriter progress;
    private final Checksums checksums = new Checksums();
    private final Map<Job, Optional<Warm>> warmRuns = new HashMap<>();
    private final List<String> failures = new ArrayList<>();
    private final List<Runner> skipped = new ArrayList<>();

    Suite(Machine machine, Choice choice, PrintWriter progress) {
        this.machine = machine;
        this.choice = choice;
        this.progress = progress;
    }

    List<Program> chosen(List<Program> programs) {
        return choice.programs().isEmpty()
                ? programs
                : programs.stream().filter(choice.programs()::contains).toList();
    }

    /** Whether the runner is chosen and installed. A missing one is named, once. */
    boolean has(Runner runner) {
        if (!choice.runners().contains(runner) || skipped.contains(runner)) {
            return false;
        }
        if (machine.version(runner).isEmpty()) {
            skipped.add(runner);
            progress.println("Skipping " + runner.label + ": it is not installed.");
        }
        return !skipped.contains(runner);
    }

    /** Times each of the programs on each of the runners that we have. */
    Comparison compare(List<Program> programs, List<Runner> runners, BiFunction<Program, Runner, Time> timer) {
        return new Comparison(programs, runners.stream().filter(this::has).toList(), timer);
    }

    Time warmTime(Job job) {
        return warm(job).map(Warm::time).orElse(Time.NONE);
    }

    Optional<Warm> warm(Job job) {
        if (!has(job.runner())) {
            return Optional.empty();
        }
        if (warmRuns.containsKey(job) && warmRuns.get(job).isEmpty()) {
            failures.add(job.toString());
        }
        return warmRuns.computeIfAbsent(job, key -> attempt(job.toString(), () -> warmUp(job)));
    }

    private Warm warmUp(Job job) {
        double budget =
                choice.patience() * (job.jit() == Jit.OFF ? INTERPRETED_BUDGET_SECONDS : COMPILED_BUDGET_SECONDS);

        CompilerLog log = new CompilerLog();
        List<String> otherLines = new ArrayList<>();
        trace(String.join(" ", machine.command(job, Integer.MAX_VALUE)));
        try (Child child = machine.start(job, Integer.MAX_VALUE)) {
            Warmup warmup = new Warmup(choice.patience() * QUIET_SECONDS, child::cpuSeconds);
            for (String line = child.readLine(); line != null; line = child.readLine()) {
                trace(line);
                Optional<Pass> pass = Pass.parse(line);
                if (!log.accept(line, child.seconds()) && pass.isEmpty()) {
                    otherLines.add(line);
                } else if (pass.isPresent()) {
                    checksums.check(job, pass.get().checksum());
                    boolean steady = warmup.isSteadyAfter(pass.get().seconds(), child.seconds());
                    if (steady || child.seconds() > budget) {
                        return finish(job, new Warm(new Time(warmup.peak(), steady), log), child.seconds());
                    }
                }
            }
            throw child.failure(otherLines);
        }
    }

    private Warm finish(Job job, Warm warm, double seconds) {
        if (job.jit() == Jit.TRACED && job.runner().onTruffle() && warm.log().compiled() == 0) {
            throw new BenchmarkFailure("nothing was compiled in " + Time.figure(seconds) + " s, so the JIT may be off");
        }
        progress.println("  " + job + ": " + warm.time() + ", after " + Time.figure(seconds) + " s");
        return warm;
    }

    /** The time of a whole process that makes one pass. */
    Time coldTime(Job job) {
        return attempt(job.toString(), () -> runOnce(job)).orElse(Time.NONE);
    }

    private Time runOnce(Job job) {
        trace(String.join(" ", machine.command(job, 1)));
        Child.Finished finished = machine.run(job, 1);
        Pass pass = finished.lines().stream()
                .flatMap(line -> Pass.parse(line).stream())
                .findFirst()
                .orElseThrow(() -> new BenchmarkFailure("no pass among " + finished.lines()));
        checksums.check(job, pass.checksum());
        Time time = new Time(finished.seconds(), true);
        progress.println("  " + job + ": " + time);
        return time;
    }

    <T> Optional<T> attempt(String what, Supplier<T> measurement) {
        try {
            return Optional.of(measurement.get());
        } catch (BenchmarkFailure failure) {
            failures.add(what);
            progress.println("FAILED " + what + ": " + failure.getMessage());
            return Optional.empty();
        }
    }

    List<String> failures() {
        return failures.stream().distinct().toList();
    }

    /** How many figures were asked for and not given. One failed job can leave a gap in several measures. */
    int gaps() {
        return failures.size();
    }

    void note(String message) {
        progress.println(message);
    }

    private void trace(String line) {
        if (choice.verbose()) {
            progress.println(line);
        }
    }
}
