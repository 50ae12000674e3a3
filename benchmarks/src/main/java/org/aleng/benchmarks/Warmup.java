package org.aleng.benchmarks;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.DoubleSupplier;

/**
 * Decides when a process has warmed up, and what its peak time is.
 *
 * <p>The peak is the lowest median of five passes in a row. A median drops the odd lucky pass, and the lowest one
 * drops the spells in which the machine was busy with something else.
 *
 * <p>Flat times alone do not show that warming is over: first-tier code is just as flat while the second tier is being
 * compiled. So the process must also have used about one core, which means that its compiler threads were idle.
 */
final class Warmup {
    private static final int WINDOW = 5;
    private static final double REAL_GAIN = 0.97;
    private static final double IDLE_CORES = 1.25;

    private final double quietSeconds;
    private final DoubleSupplier cpuSeconds;
    private final Deque<Double> window = new ArrayDeque<>();
    private double peak = Double.POSITIVE_INFINITY;
    private double quietSince;
    private double peakThen = Double.POSITIVE_INFINITY;
    private double cpuThen;

    Warmup(double quietSeconds, DoubleSupplier cpuSeconds) {
        this.quietSeconds = quietSeconds;
        this.cpuSeconds = cpuSeconds;
    }

    /** Takes a pass that ended {@code now} seconds into the run, and tells whether the times are steady. */
    boolean isSteadyAfter(double passSeconds, double now) {
        window.addLast(passSeconds);
        if (window.size() < WINDOW) {
            peak = Math.min(peak, passSeconds);
            return false;
        }
        double median = Statistics.median(window);
        window.removeFirst();
        peak = Double.isInfinite(peakThen) ? median : Math.min(peak, median);
        if (peak >= peakThen * REAL_GAIN) {
            if (now - quietSince < quietSeconds) {
                return false;
            }
            if (cpuSeconds.getAsDouble() - cpuThen < IDLE_CORES * (now - quietSince)) {
                return true;
            }
        }
        quietSince = now;
        peakThen = peak;
        cpuThen = cpuSeconds.getAsDouble();
        return false;
    }

    /** The peak so far; before there are five passes, the fastest of them. */
    double peak() {
        return peak;
    }
}
