package org.aleng.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Runs the chosen jobs, one process at a time, and holds all runners of a program to one checksum.
 *
 * <p>A failed job is reported and leaves a gap, so that one broken program does not cost the figures of the others.
 */
final class Suite {
    /** What the command line chose. The scale multiplies the sizes of whole jobs and the times of warming. */
    record Choice(List<Program> programs, List<Runner> runners, double scale, boolean verbose) {}

    private record Work(Program program, int size) {}

    private record Answer(Job job, String checksum) {}

    private final Machine machine;
    private final Choice choice;
    private final PrintWriter progress;
    private final WarmServer server;
    private final Map<Work, Answer> firstAnswers = new HashMap<>();
    /** Several measures set Aleng against the same run of a peer. */
    private final Map<Job, Sample> wholeRuns = new HashMap<>();

    private final List<String> failures = new ArrayList<>();

    Suite(Machine machine, Choice choice, PrintWriter progress) {
        this.machine = machine;
        this.choice = choice;
        this.progress = progress;
        server = new WarmServer(machine);
    }

    List<Program> programs(Measure measure) {
        return measure.programs.stream().filter(choice.programs()::contains).toList();
    }

    /** Replaces the chosen samples. It goes program by program, so that those to be compared are taken together. */
    void take(Figures figures) {
        Measure measure = figures.measure;
        List<Runner> runners = measure.runners.stream().filter(this::has).toList();
        double factor = measure.factor * (measure.clock == Measure.Clock.WHOLE ? choice.scale() : 1);
        for (Program program : programs(measure)) {
            int size = (int) Math.max(1, Math.round(program.size * factor));
            Map<Runner, Sample> best = new EnumMap<>(Runner.class);
            for (int round = 0; round < (choice.scale() == 1 ? measure.rounds() : 1); round++) {
                for (Runner runner : runners) {
                    best.merge(runner, sample(new Job(program, runner, size), measure), Suite::faster);
                }
            }
            best.forEach((runner, sample) -> figures.put(program, runner, sample));
        }
        stopServer();
    }

    private Sample sample(Job job, Measure measure) {
        return measure.clock == Measure.Clock.WHOLE && measure.rounds() == 1
                ? wholeRuns.computeIfAbsent(job, key -> attempt(job, measure.clock))
                : attempt(job, measure.clock);
    }

    /** A job that failed in any round keeps its gap. */
    private static Sample faster(Sample one, Sample other) {
        return Double.isNaN(one.seconds()) || one.seconds() <= other.seconds() ? one : other;
    }

    void stopServer() {
        try {
            server.stop();
        } catch (BenchmarkFailure | IOException failure) {
            fail("stopping the warm server", failure);
        }
    }

    List<String> failures() {
        return failures;
    }

    private boolean has(Runner runner) {
        if (choice.runners().contains(runner) && !machine.has(runner)) {
            progress.println("Skipping " + runner.label + ": it is not installed.");
        }
        return choice.runners().contains(runner) && machine.has(runner);
    }

    private Sample attempt(Job job, Measure.Clock clock) {
        long started = System.nanoTime();
        try {
            Outcome outcome = run(job, clock);
            check(job, outcome.checksum());
            progress.println("  %s: %s, after %s s"
                    .formatted(job, outcome.sample(), Sample.figure((System.nanoTime() - started) / 1e9)));
            return outcome.sample();
        } catch (BenchmarkFailure | IOException failure) {
            fail(job.toString(), failure);
            return Sample.NONE;
        }
    }

    private Outcome run(Job job, Measure.Clock clock) throws IOException {
        if (clock == Measure.Clock.PEAK) {
            trace(String.join(" ", machine.endless(job).command()));
            return Peak.measure(machine, job, choice.scale(), this::trace);
        }
        trace(String.join(" ", machine.once(job).command()));
        return job.runner() == Runner.WARM ? server.measure(job) : WholeProcess.measure(machine, job);
    }

    private void check(Job job, String checksum) {
        Answer first =
                firstAnswers.computeIfAbsent(new Work(job.program(), job.size()), work -> new Answer(job, checksum));
        if (!first.checksum().equals(checksum)) {
            throw new BenchmarkFailure("checksum %s at size %d, but %s gave %s"
                    .formatted(checksum, job.size(), first.job(), first.checksum()));
        }
    }

    private void fail(String what, Exception failure) {
        failures.add(what);
        progress.println("FAILED " + what + ": " + failure.getMessage());
    }

    private void trace(String line) {
        if (choice.verbose()) {
            progress.println(line);
        }
    }
}
