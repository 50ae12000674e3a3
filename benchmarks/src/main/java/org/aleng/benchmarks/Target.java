package org.aleng.benchmarks;

import static org.aleng.benchmarks.Program.ALLOCATION;
import static org.aleng.benchmarks.Program.APPLICATIONS;
import static org.aleng.benchmarks.Program.COMPUTE;
import static org.aleng.benchmarks.Program.CSV_READ;
import static org.aleng.benchmarks.Program.CSV_WRITE;
import static org.aleng.benchmarks.Program.DATA_JOBS;
import static org.aleng.benchmarks.Program.FACTORIAL;
import static org.aleng.benchmarks.Program.FILE_HASHES;
import static org.aleng.benchmarks.Program.GRID;
import static org.aleng.benchmarks.Program.HASH64;
import static org.aleng.benchmarks.Program.HEAVY_ITEMS;
import static org.aleng.benchmarks.Program.HELLO;
import static org.aleng.benchmarks.Program.HOARD;
import static org.aleng.benchmarks.Program.JSON_RECORDS;
import static org.aleng.benchmarks.Program.KERNELS;
import static org.aleng.benchmarks.Program.MODULAR;
import static org.aleng.benchmarks.Program.PRICE;
import static org.aleng.benchmarks.Program.ROUTES;
import static org.aleng.benchmarks.Program.STRINGS;
import static org.aleng.benchmarks.Program.TINY_ITEMS;
import static org.aleng.benchmarks.Runner.ALENG;
import static org.aleng.benchmarks.Runner.CPYTHON;
import static org.aleng.benchmarks.Runner.GRAALJS;
import static org.aleng.benchmarks.Runner.NODE;
import static org.aleng.benchmarks.Runner.PLAIN;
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
            case LIBRARY ->
                List.of(
                        new Target("Reading CSV over CPython's", figures.ratio(CSV_READ, CPYTHON), 0.8),
                        new Target("Writing CSV over CPython's", figures.ratio(CSV_WRITE, CPYTHON), 0.8),
                        new Target("Dijkstra with Heap and Set over CPython's", figures.ratio(ROUTES, CPYTHON), 0.5),
                        new Target("Hashing files over CPython's", figures.ratio(FILE_HASHES, CPYTHON), 1.2));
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
            case EXACT ->
                List.of(
                        new Target("A 64-bit hash over Node's", figures.ratio(HASH64, NODE), 0.5),
                        new Target("A 64-bit hash over CPython's", figures.ratio(HASH64, CPYTHON), 0.25),
                        new Target("Modular arithmetic over Node's", figures.ratio(MODULAR, NODE), 0.5),
                        new Target("Modular arithmetic over CPython's", figures.ratio(MODULAR, CPYTHON), 0.25),
                        new Target("A factorial over CPython's", figures.ratio(FACTORIAL, CPYTHON), 1));
            case FORMS -> List.of(new Target("The short forms over the plain ones", figures.ratio(GRID, PLAIN), 1));
            case LIMIT ->
                List.of(
                        new Target(
                                "Limited over free, far below the limit",
                                figures.worst(List.of(ALLOCATION, STRINGS), ALENG),
                                1.15),
                        new Target("Limited over free, just below the limit", figures.ratio(HOARD, ALENG), 1.15));
            case PARALLEL ->
                List.of(
                        new Target("Parallel over in turn, a long job", figures.ratio(HEAVY_ITEMS, PLAIN), 1 / 1.6),
                        new Target("Parallel over in turn, a million tiny items", figures.ratio(TINY_ITEMS, PLAIN), 3));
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
