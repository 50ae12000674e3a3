package org.aleng.benchmarks;

import static org.aleng.benchmarks.Program.APPLICATIONS;
import static org.aleng.benchmarks.Program.COMPUTE;
import static org.aleng.benchmarks.Program.DATA_JOBS;
import static org.aleng.benchmarks.Program.HELLO;
import static org.aleng.benchmarks.Program.JSON_RECORDS;
import static org.aleng.benchmarks.Program.KERNELS;
import static org.aleng.benchmarks.Program.PRICE;
import static org.aleng.benchmarks.Runner.ALENG;
import static org.aleng.benchmarks.Runner.CPYTHON;
import static org.aleng.benchmarks.Runner.GRAALJS;
import static org.aleng.benchmarks.Runner.NODE;
import static org.aleng.benchmarks.Runner.RHINO;
import static org.aleng.benchmarks.Runner.WARM;

import java.util.List;
import java.util.stream.Stream;

/** A figure, and the most that the project wants it to be. */
record Target(String what, double value, double limit) {
    static List<Target> of(Figures figures) {
        return switch (figures.measure) {
            case STARTUP ->
                List.of(
                        new Target("One line over Node's", figures.ratio(HELLO, NODE), 4),
                        new Target(
                                "One line, resident MB",
                                figures.get(HELLO, ALENG).megabytes(),
                                150));
            case DATA ->
                List.of(
                        new Target("Data jobs over CPython's, mean", figures.mean(DATA_JOBS, CPYTHON), 0.8),
                        new Target("Data jobs over CPython's, worst", figures.worst(DATA_JOBS, CPYTHON), 1.3),
                        new Target(
                                "Memory for parsed records over CPython's",
                                figures.memoryRatio(JSON_RECORDS, CPYTHON),
                                1),
                        new Target("Resident MB while streaming, worst", mostMegabytes(figures, DATA_JOBS), 160));
            case COLD ->
                List.of(
                        new Target("Kernels of 1 s over CPython's, mean", figures.mean(KERNELS, CPYTHON), 1.8),
                        new Target(
                                "Applications of 1 s over CPython's, mean", figures.mean(APPLICATIONS, CPYTHON), 1.8));
            case SERVER ->
                List.of(
                        new Target("Warm, one line over Node's", figures.ratio(HELLO, NODE), 0.5),
                        new Target("Warm, jobs of 1 s over CPython's, mean", figures.mean(COMPUTE, CPYTHON), 0.5),
                        new Target("Warm, idle MB", figures.get(HELLO, WARM).megabytes(), 400));
            case LONG -> List.of();
            case PEAK ->
                List.of(
                        new Target("Peak of kernels over Node's, mean", figures.mean(KERNELS, NODE), 0.65),
                        new Target("Peak of kernels over Node's, worst", figures.worst(KERNELS, NODE), 1.2),
                        new Target("Peak of applications over Node's, mean", figures.mean(APPLICATIONS, NODE), 0.85),
                        new Target("Peak of applications over Node's, worst", figures.worst(APPLICATIONS, NODE), 1.5),
                        new Target("Peak over GraalJS's, mean", figures.mean(COMPUTE, GRAALJS), 0.9));
            case EMBEDDED -> List.of(new Target("Embedded over Rhino's, mean", figures.mean(COMPUTE, RHINO), 1.2));
            case CONTEXT -> List.of(new Target("A new context over GraalJS's", figures.ratio(PRICE, GRAALJS), 0.5));
            case DIALECTS ->
                figures.measure.peers().stream()
                        .map(peer -> new Target(
                                peer.label + " over Aleng, mean",
                                1 / figures.mean(figures.measure.programs, peer),
                                1.5))
                        .toList();
        };
    }

    private static double mostMegabytes(Figures figures, List<Program> programs) {
        return programs.stream()
                .mapToDouble(program -> figures.get(program, ALENG).megabytes())
                .max()
                .orElseThrow();
    }

    static Table table(List<Target> targets) {
        Table table = new Table("Target", Stream.of("Measured", "At most", "Result"));
        for (Target target : targets) {
            table.add(
                    target.what, Stream.of(Sample.figure(target.value), Sample.figure(target.limit), target.result()));
        }
        return table;
    }

    private String result() {
        if (Double.isNaN(value)) {
            return "not measured";
        }
        return value <= limit ? "met" : "missed";
    }
}
