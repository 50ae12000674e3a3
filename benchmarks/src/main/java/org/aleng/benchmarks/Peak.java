package org.aleng.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Lets a job repeat its pass until the time is steady, or its budget is spent. */
final class Peak {
    private static final double QUIET_SECONDS = 0.75;

    private Peak() {}

    /** The scale multiplies the times of warming, and every line that the job prints goes to the trace. */
    static Outcome measure(Machine machine, Job job, double scale, Consumer<String> trace) throws IOException {
        CompilerLog log = new CompilerLog();
        List<String> otherLines = new ArrayList<>();
        Set<String> checksums = new LinkedHashSet<>();
        try (Child child = new Child(machine.endless(job))) {
            // CPython has no compiler to wait for.
            Warmup warmup = new Warmup(job.runner() == Runner.CPYTHON ? 0 : scale * QUIET_SECONDS, child::cpuSeconds);
            for (String line = child.readLine(); line != null; line = child.readLine()) {
                trace.accept(line);
                Optional<Pass> pass = Pass.parse(line);
                if (!log.accept(line, child.seconds()) && pass.isEmpty()) {
                    otherLines.add(line);
                } else if (pass.isPresent()) {
                    checksums.add(pass.get().checksum());
                    boolean steady = warmup.isSteadyAfter(pass.get().seconds(), child.seconds())
                            && (log.compiled() > 0 || !job.runner().usesGraal());
                    if (steady || child.seconds() > scale * budgetSeconds(job)) {
                        String mark = (steady ? "" : Sample.UNSETTLED) + (log.isTroubled() ? Sample.DEOPTIMISING : "");
                        return new Outcome(
                                new Sample(warmup.peak(), Double.NaN, mark), String.join(" and ", checksums));
                    }
                }
            }
            throw child.failure(otherLines);
        }
    }

    /** GraalJS gets the most, because it starts without a cache and compiles for longer. */
    private static double budgetSeconds(Job job) {
        double seconds =
                switch (job.runner()) {
                    case GRAALJS -> 25;
                    case NODE, CPYTHON -> 3;
                    default -> 10;
                };
        return Program.APPLICATIONS.contains(job.program()) ? 2 * seconds : seconds;
    }
}
