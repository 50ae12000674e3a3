package org.aleng.benchmarks;

import static org.aleng.benchmarks.Program.APPLICATIONS;
import static org.aleng.benchmarks.Program.COMPUTE;
import static org.aleng.benchmarks.Program.DATA_JOBS;
import static org.aleng.benchmarks.Program.HELLO;
import static org.aleng.benchmarks.Program.KERNELS;
import static org.aleng.benchmarks.Runner.CPYTHON;
import static org.aleng.benchmarks.Runner.GRAALJS;
import static org.aleng.benchmarks.Runner.NODE;
import static org.aleng.benchmarks.Runner.RHINO;

import java.util.List;
import java.util.Map;

/** A row of the published table and chart: the mean of some programs of one measure. */
record Headline(String title, Figures figures, List<Program> programs) {
    static final List<Runner> PEERS = List.of(CPYTHON, NODE, GRAALJS, RHINO);

    /** Whole processes come first, because they are what a user waits for. */
    static List<Headline> all(Map<Measure, Figures> results) {
        return List.of(
                new Headline("Data jobs that take CPython 3 s", results.get(Measure.DATA), DATA_JOBS),
                new Headline("Applications that take CPython 8 s", results.get(Measure.LONG), APPLICATIONS),
                new Headline("Compute jobs that take CPython 1 s", results.get(Measure.COLD), COMPUTE),
                new Headline("The same, with the warm server", results.get(Measure.SERVER), COMPUTE),
                new Headline("One line", results.get(Measure.STARTUP), List.of(HELLO)),
                new Headline("One line, with the warm server", results.get(Measure.SERVER), List.of(HELLO)),
                new Headline("Peak, applications", results.get(Measure.PEAK), APPLICATIONS),
                new Headline("Peak, small kernels", results.get(Measure.PEAK), KERNELS),
                new Headline("Peak, embedded on a stock JDK", results.get(Measure.EMBEDDED), COMPUTE));
    }

    /** The peers that any of the rows has. */
    static List<Runner> peersOf(List<Headline> headlines) {
        return PEERS.stream()
                .filter(peer ->
                        headlines.stream().anyMatch(headline -> headline.peers().contains(peer)))
                .toList();
    }

    static Table table(List<Headline> headlines) {
        List<Runner> peers = peersOf(headlines);
        Table table = new Table("Aleng's time over that of", peers.stream().map(peer -> peer.label));
        for (Headline headline : headlines) {
            table.add(headline.title, peers.stream().map(headline::cell));
        }
        return table;
    }

    private String cell(Runner peer) {
        return peers().contains(peer) ? Sample.figure(ratio(peer), 2) : "";
    }

    List<Runner> peers() {
        return PEERS.stream().filter(figures.runners()::contains).toList();
    }

    double ratio(Runner peer) {
        return figures.mean(programs, peer);
    }
}
