package org.aleng.benchmarks;

import static org.aleng.benchmarks.Runner.ALENG;
import static org.aleng.benchmarks.Runner.CPYTHON;
import static org.aleng.benchmarks.Runner.GRAALJS;
import static org.aleng.benchmarks.Runner.NODE;
import static org.aleng.benchmarks.Runner.UNCACHED;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.aleng.benchmarks.Job.Jit;

/** The measures of whole processes, from start to exit. */
final class ColdMeasures {
    private static final int ONE_LINE_RUNS = 9;
    private static final Path GNU_TIME = Path.of("/usr/bin/time");

    private record Footprint(Time time, double megabytes) {
        static final Footprint NONE = new Footprint(Time.NONE, Double.NaN);
    }

    private ColdMeasures() {}

    static Section longJobs(Suite suite) {
        Comparison times = jobs(suite, 15, List.of(ALENG, UNCACHED, GRAALJS, CPYTHON));
        return new Section(
                times.againstPeers(),
                Target.atMost("Long jobs over GraalJS's, mean", times.meanRatio(ALENG, GRAALJS), 0.7),
                Target.atMost("Long jobs over CPython's, mean", times.meanRatio(ALENG, CPYTHON), 0.25));
    }

    static Section shortJobs(Suite suite) {
        Comparison times = jobs(suite, 1, List.of(ALENG, CPYTHON));
        return new Section(
                times.againstPeers(),
                Target.atMost("Short jobs over CPython's, mean", times.meanRatio(ALENG, CPYTHON), 1.5));
    }

    private static Comparison jobs(Suite suite, double cpythonSeconds, List<Runner> runners) {
        return suite.compare(
                suite.chosen(Program.TWELVE),
                runners,
                (program, runner) ->
                        suite.coldTime(new Job(program, runner, program.sizeTakingCPython(cpythonSeconds), Jit.ON)));
    }

    static Section oneLine(Suite suite) {
        Table table = new Table("Runner", "Time", "Resident MB");
        Footprint aleng = addOneLine(suite, ALENG, table);
        Footprint node = addOneLine(suite, NODE, table);
        return new Section(
                table,
                Target.atMost(
                        "One line over Node's",
                        aleng.time().seconds() / node.time().seconds(),
                        4),
                Target.atMost("One line, resident MB", aleng.megabytes(), 150));
    }

    private static Footprint addOneLine(Suite suite, Runner runner, Table table) {
        if (!suite.has(runner)) {
            return Footprint.NONE;
        }
        Path script = suite.machine.script("startup/hello." + runner.extension);
        List<String> command = Machine.with(suite.machine.launcher(runner, Jit.ON), script.toString());
        Path folder = script.getParent();
        Time time = suite.attempt("one line on " + runner.label, () -> medianTime(command, folder))
                .orElse(Time.NONE);
        double megabytes = Double.NaN;
        if (Files.isExecutable(GNU_TIME)) {
            megabytes = suite.attempt("resident memory of " + runner.label, () -> residentMegabytes(command, folder))
                    .orElse(Double.NaN);
        } else {
            suite.note("Skipping the resident memory of " + runner.label + ": GNU time is not installed.");
        }
        table.add(runner.label, time.toString(), Time.figure(megabytes));
        return new Footprint(time, megabytes);
    }

    private static Time medianTime(List<String> command, Path folder) {
        List<Double> times = new ArrayList<>();
        for (int run = 0; run < ONE_LINE_RUNS; run++) {
            Child.Finished finished = Child.run(command, folder);
            if (!finished.lines().equals(List.of("Hello"))) {
                throw new BenchmarkFailure("printed " + finished.lines());
            }
            times.add(finished.seconds());
        }
        return new Time(Statistics.median(times), true);
    }

    private static double residentMegabytes(List<String> command, Path folder) {
        List<String> timed = new ArrayList<>(List.of(GNU_TIME.toString(), "--format=%M"));
        timed.addAll(command);
        return Child.run(timed, folder).lastNumber() * 1024 / 1e6;
    }
}
