package org.aleng.benchmarks;

import static org.aleng.benchmarks.Program.ALLOCATION;
import static org.aleng.benchmarks.Program.APPLICATIONS;
import static org.aleng.benchmarks.Program.COMPUTE;
import static org.aleng.benchmarks.Program.CSV_READ;
import static org.aleng.benchmarks.Program.FACTORIAL;
import static org.aleng.benchmarks.Program.FIBONACCI;
import static org.aleng.benchmarks.Program.FILE_HASHES;
import static org.aleng.benchmarks.Program.GRID;
import static org.aleng.benchmarks.Program.HASH64;
import static org.aleng.benchmarks.Program.HEAVY_ITEMS;
import static org.aleng.benchmarks.Program.HELLO;
import static org.aleng.benchmarks.Program.HOARD;
import static org.aleng.benchmarks.Program.JSON_RECORDS;
import static org.aleng.benchmarks.Program.LOG_REGEX;
import static org.aleng.benchmarks.Program.LOOPS;
import static org.aleng.benchmarks.Program.PRICE;
import static org.aleng.benchmarks.Program.RECURSION;
import static org.aleng.benchmarks.Program.STRINGS;
import static org.aleng.benchmarks.Program.TINY_ITEMS;
import static org.aleng.benchmarks.Program.range;
import static org.aleng.benchmarks.Runner.ALANG;
import static org.aleng.benchmarks.Runner.ALENG;
import static org.aleng.benchmarks.Runner.AXE;
import static org.aleng.benchmarks.Runner.CICINLANG;
import static org.aleng.benchmarks.Runner.CPYTHON;
import static org.aleng.benchmarks.Runner.GRAALJS;
import static org.aleng.benchmarks.Runner.INTERPRETED;
import static org.aleng.benchmarks.Runner.LIMITED;
import static org.aleng.benchmarks.Runner.LNS;
import static org.aleng.benchmarks.Runner.NODE;
import static org.aleng.benchmarks.Runner.PLAIN;
import static org.aleng.benchmarks.Runner.RHINO;
import static org.aleng.benchmarks.Runner.WARM;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;

/** A section of the results: some programs on some runners, of which the first is set against the others. */
@SuppressWarnings("ImmutableEnumChecker") // The lists come from List.of.
enum Measure {
    STARTUP("One line", Clock.WHOLE, 1, List.of(HELLO), ALENG, CPYTHON, NODE),
    DATA("Data jobs", Clock.WHOLE, 1, range(LOG_REGEX, JSON_RECORDS), ALENG, CPYTHON, NODE),
    LIBRARY(
            "Jobs for the library, sized to take CPython 3 s",
            Clock.WHOLE,
            1,
            range(CSV_READ, FILE_HASHES),
            ALENG,
            CPYTHON,
            NODE),
    COLD("Compute jobs that take CPython 1 s", Clock.WHOLE, 20, COMPUTE, ALENG, CPYTHON, NODE),
    SERVER(
            "The same jobs and one line, with the warm server",
            Clock.WHOLE,
            20,
            range(RECURSION, HELLO),
            WARM,
            CPYTHON,
            NODE),
    LONG("Applications that take CPython 8 s", Clock.WHOLE, 160, APPLICATIONS, ALENG, CPYTHON, NODE),
    PEAK("Peak", Clock.PEAK, 1, COMPUTE, ALENG, CPYTHON, NODE, GRAALJS),
    EMBEDDED("Embedded on a stock JDK", Clock.PEAK, 1, COMPUTE, INTERPRETED, RHINO),
    EXACT("Exact numbers, at peak", Clock.PEAK, 1, range(HASH64, FACTORIAL), ALENG, CPYTHON, NODE),
    FORMS("List keys, unpacking and interpolation, at peak", Clock.PEAK, 1, List.of(GRID), ALENG, PLAIN),
    // Long passes, so that each has its share of the pauses in which the limit is checked.
    LIMIT(
            "Under a memory limit of 32 MB, at peak",
            Clock.PEAK,
            10,
            List.of(ALLOCATION, STRINGS, HOARD),
            LIMITED,
            ALENG),
    PARALLEL(
            "parallel.Map against Map, on a job of about 20 s and on a million tiny items",
            Clock.WHOLE,
            1,
            range(HEAVY_ITEMS, TINY_ITEMS),
            ALENG,
            PLAIN),
    CONTEXT("A hundred new contexts on one engine", Clock.PEAK, 1, List.of(PRICE), ALENG, GRAALJS),
    DIALECTS("The sister languages", Clock.PEAK, 1, List.of(FIBONACCI, LOOPS), ALENG, ALANG, AXE, CICINLANG, LNS);

    enum Clock {
        /** From the start of the process to its exit. */
        WHOLE,
        /** One pass of a process that has warmed up. */
        PEAK
    }

    final String title;
    final Clock clock;
    /** Multiplies the programs' sizes. */
    final int factor;

    final List<Program> programs;
    final List<Runner> runners;

    Measure(String title, Clock clock, int factor, List<Program> programs, Runner... runners) {
        this.title = title;
        this.clock = clock;
        this.factor = factor;
        this.programs = programs;
        this.runners = List.of(runners);
    }

    /** Those that are taken unless others are named. */
    static List<Measure> usual() {
        return List.copyOf(EnumSet.range(STARTUP, PARALLEL));
    }

    /**
     * How often the runners take turns at each program, of which the best counts. It is more than once where single
     * programs matter, so that a busy spell or a cold disk does not decide.
     */
    int rounds() {
        return switch (this) {
            case DATA, LIBRARY, LIMIT -> 3;
            case PEAK -> 2;
            default -> 1;
        };
    }

    Runner subject() {
        return runners.get(0);
    }

    List<Runner> peers() {
        return runners.subList(1, runners.size());
    }

    /** The name on the command line. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
