package org.aleng.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;

/** A measured time. It is not steady if its budget ran out while it was still warming up. */
record Time(double seconds, boolean steady) {
    static final Time NONE = new Time(Double.NaN, true);

    Time dividedBy(int count) {
        return new Time(seconds / count, steady);
    }

    /** Three significant digits, or a dash for what was not measured. */
    static String figure(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .round(new MathContext(3))
                        .stripTrailingZeros()
                        .toPlainString()
                : "-";
    }

    @Override
    public String toString() {
        if (Double.isNaN(seconds)) {
            return "-";
        }
        String mark = steady ? "" : " †";
        if (seconds < 1e-3) {
            return figure(seconds * 1e6) + " µs" + mark;
        }
        return (seconds < 1 ? figure(seconds * 1e3) + " ms" : figure(seconds) + " s") + mark;
    }
}
