package org.aleng.benchmarks;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;

/** A benchmark program. It exists in several languages, each file named after the constant. */
enum Program {
    RECURSION(40),
    FLOATS(160),
    LISTS(11),
    RECORDS(1_200),
    HASHES(16),
    CLASSES(1_100),
    CLOSURES(270),
    ALLOCATION(30),
    STRINGS(140),
    SORTING(25),
    EXCEPTIONS(160_000),
    TOPLEVEL(210_000),
    TOPLEVEL_IN_FUNCTION(TOPLEVEL.size),
    FIBONACCI(28),
    LOOPS(300),
    PRICE(100);

    /** Written in Aleng, JavaScript, Lua and Python. Their work is proportional to their size. */
    static final List<Program> TWELVE = List.copyOf(EnumSet.range(RECURSION, TOPLEVEL));

    /** Written in Aleng and each dialect, and called from Java. */
    static final List<Program> DIALECTS = List.of(FIBONACCI, LOOPS);

    /** About how long CPython 3.11 takes for a pass of any of the twelve, on the machine in docs/performance.md. */
    private static final double CPYTHON_SECONDS = 0.05;

    /** The size of a pass that is repeated until its time is steady. */
    final int size;

    Program(int size) {
        this.size = size;
    }

    int sizeTakingCPython(double seconds) {
        return (int) Math.max(1, Math.round(size * seconds / CPYTHON_SECONDS));
    }

    boolean isHosted() {
        return this == PRICE || DIALECTS.contains(this);
    }

    /** The file, from the folder {@code programs}. */
    String script(Runner runner) {
        return (isHosted() ? "hosted" : runner.language) + "/" + this + "." + runner.extension;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
