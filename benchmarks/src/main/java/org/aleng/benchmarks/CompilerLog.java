package org.aleng.benchmarks;

import java.util.ArrayList;
import java.util.List;

/** Counts the events that {@code engine.TraceCompilation} logs. */
final class CompilerLog {
    private static final String PREFIX = "[engine] opt ";

    /** A last phase change or two, such as leaving a loop compiled on the stack, is no loop of deoptimisations. */
    private static final int LATE_ALLOWANCE = 2;

    private final List<Double> deoptimisationTimes = new ArrayList<>();
    private int compiled;
    private int failed;
    private double end;

    /** Takes any line, printed {@code now} seconds into the run, and tells whether it was the compiler's. */
    boolean accept(String line, double now) {
        end = now;
        if (line.startsWith(PREFIX + "done")) {
            compiled++;
        } else if (line.startsWith(PREFIX + "fail")) {
            failed++;
        } else if (line.startsWith(PREFIX + "deopt") || line.startsWith(PREFIX + "inval")) {
            deoptimisationTimes.add(now);
        }
        return line.startsWith(PREFIX);
    }

    int compiled() {
        return compiled;
    }

    int failed() {
        return failed;
    }

    int deoptimised() {
        return deoptimisationTimes.size();
    }

    /** Those in the last third of the run. */
    long deoptimisedLate() {
        return deoptimisationTimes.stream().filter(time -> time > end * 2 / 3).count();
    }

    /** A failure counts, since the compiler ends a cycle of deoptimisations by giving up on the function. */
    boolean isTroubled() {
        return failed > 0 || deoptimisedLate() > LATE_ALLOWANCE;
    }
}
