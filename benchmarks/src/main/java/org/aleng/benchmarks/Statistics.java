package org.aleng.benchmarks;

import java.util.Collection;
import java.util.stream.DoubleStream;

final class Statistics {
    private Statistics() {}

    /** The middle one of an odd number of values. */
    static double median(Collection<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }

    /** NaN, which everywhere stands for "not measured", if there are no values. */
    static double geometricMean(DoubleStream values) {
        return Math.exp(values.map(Math::log).average().orElse(Double.NaN));
    }
}
