package org.aleng.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;

/** One job's figures. NaN stands for "not measured", here and in every ratio. */
record Sample(double seconds, double megabytes, String mark) {
    static final Sample NONE = new Sample(Double.NaN, Double.NaN, "");
    static final String UNSETTLED = "†";
    static final String DEOPTIMISING = "‡";

    /** Three significant digits, or a dash. */
    static String figure(double value) {
        return figure(value, 3);
    }

    static String figure(double value, int digits) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .round(new MathContext(digits))
                        .stripTrailingZeros()
                        .toPlainString()
                : "-";
    }

    @Override
    public String toString() {
        if (Double.isNaN(seconds)) {
            return "-";
        }
        String time = seconds < 1 ? figure(seconds * 1e3) + " ms" : figure(seconds) + " s";
        return time + mark + (Double.isNaN(megabytes) ? "" : ", " + figure(megabytes) + " MB");
    }
}
