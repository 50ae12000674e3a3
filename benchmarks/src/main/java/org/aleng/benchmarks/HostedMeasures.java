package org.aleng.benchmarks;

import static org.aleng.benchmarks.Runner.ALENG;
import static org.aleng.benchmarks.Runner.GRAALJS;

import java.nio.file.Path;
import java.util.List;
import org.aleng.benchmarks.Job.Jit;
import org.aleng.benchmarks.hosts.ListHost;

/** The measures taken from a Java host, through the polyglot API. */
final class HostedMeasures {
    private static final int LIST_ITEMS = 10_000_000;

    private HostedMeasures() {}

    static Section newContext(Suite suite) {
        Comparison times = suite.compare(
                List.of(Program.PRICE),
                List.of(ALENG, GRAALJS),
                (program, runner) -> suite.warmTime(new Job(program, runner, program.size, Jit.ON))
                        .dividedBy(program.size));
        return new Section(
                times.againstPeers(),
                Target.atMost("A new context over GraalJS's", times.meanRatio(ALENG, GRAALJS), 0.5));
    }

    /** The targets say it all, so the table of figures stays empty. */
    static Section listMemory(Suite suite) {
        return new Section(
                new Table(),
                Target.atMost("Bytes an item, ten million ints", bytesAnItem(suite, "0"), 6),
                Target.atMost("Bytes an item, ten million doubles", bytesAnItem(suite, "0.5"), 12));
    }

    private static double bytesAnItem(Suite suite, String firstItem) {
        if (!suite.has(ALENG)) {
            return Double.NaN;
        }
        Path script = suite.machine.script("hosted/fill.aleng");
        // Without the JIT, no compiler thread changes the heap between the two readings.
        List<String> host = suite.machine.host(ListHost.class, ALENG, Jit.OFF);
        List<String> command = Machine.with(host, script.toString(), String.valueOf(LIST_ITEMS), firstItem);
        return suite.attempt(
                        "a list from " + firstItem,
                        () -> Child.run(command, script.getParent()).lastNumber())
                .orElse(Double.NaN);
    }

    static Section dialects(Suite suite) {
        Comparison times = suite.compare(
                suite.chosen(Program.DIALECTS),
                Runner.ALENG_AND_DIALECTS,
                (program, runner) -> suite.warmTime(Job.atPeak(program, runner)));
        return new Section(
                times.againstAleng(),
                times.runners.stream()
                        .filter(runner -> runner != ALENG)
                        .map(runner -> Target.atMost(
                                runner.label + " over Aleng, worse program", times.worstRatio(runner, ALENG), 1.5))
                        .toList());
    }
}
