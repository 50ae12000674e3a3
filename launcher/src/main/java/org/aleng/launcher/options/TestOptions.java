package org.aleng.launcher.options;

import java.util.List;

/** The options of {@code --test}. */
public final class TestOptions {
    public static final Flag FILTER = Flag.valued("--filter", "TEXT", "Run only the tests whose name contains TEXT.");
    public static final Flag COVERAGE = Flag.plain("--coverage", "Show which lines the tests did not reach.");
    public static final Flag LCOV = Flag.valued("--lcov", "FILE", "As --coverage, and write LCOV to FILE.");

    public static final List<Flag> ALL = List.of(FILTER, COVERAGE, LCOV);

    private TestOptions() {}
}
