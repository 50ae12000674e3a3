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
    CELLS(24),
    CLASSES(1_100),
    CLOSURES(270),
    SHAPES(340),
    ALLOCATION(30),
    BUCKETS(38),
    CHAINS(80),
    PERMUTATIONS(30),
    STRINGS(140),
    SORTING(10),
    EXCEPTIONS(180_000),
    TOPLEVEL(210_000),

    SCHEDULER(5),
    SOLVER(3),
    EVALUATOR(75),

    HELLO(Input.NONE, 1),
    LOG_REGEX(Input.LOG, 2_000_000),
    FIELD_COUNTS(Input.SALES, 5_000_000),
    JSON_LINES(Input.EVENTS, 1_200_000),
    PRINT_ROWS(Input.NONE, 4_000_000),
    JSON_RECORDS(Input.EVENTS, 500_000),

    CSV_READ(Input.CSV, 2_000_000),
    CSV_WRITE(Input.NONE, 1_000_000),
    ROUTES(Input.NONE, 1_000_000),
    FILE_HASHES(Input.FILES, 700),
    HEAVY_ITEMS(Input.NONE, 26_000),
    TINY_ITEMS(Input.NONE, 1_000_000),

    HASH64(300_000),
    MODULAR(3_000),
    FACTORIAL(12_000),
    GRID(120),
    HOARD(100_000),

    FIBONACCI(Kind.HOSTED, Input.NONE, 28),
    LOOPS(Kind.HOSTED, Input.NONE, 300),
    PRICE(Kind.HOSTED, Input.NONE, 100);

    enum Kind {
        /** Times its own work through the harness, and prints a {@link Pass} each time. */
        PASSES,
        /** An ordinary script, whose whole output is its checksum. */
        JOB,
        /** Defines a function that a Java host calls and times. */
        HOSTED
    }

    static final List<Program> KERNELS = range(RECURSION, TOPLEVEL);
    static final List<Program> APPLICATIONS = range(SCHEDULER, EVALUATOR);
    static final List<Program> COMPUTE = range(RECURSION, EVALUATOR);
    static final List<Program> DATA_JOBS = range(LOG_REGEX, PRINT_ROWS);

    final Kind kind;
    final Input input;
    /** At this size a pass takes CPython about 50 ms, and a job about 3 s. */
    final int size;

    Program(int size) {
        this(Kind.PASSES, Input.NONE, size);
    }

    Program(Input input, int size) {
        this(Kind.JOB, input, size);
    }

    Program(Kind kind, Input input, int size) {
        this.kind = kind;
        this.input = input;
        this.size = size;
    }

    static List<Program> range(Program first, Program last) {
        return List.copyOf(EnumSet.range(first, last));
    }

    /** The file, from the folder {@code programs}. */
    String script(Runner runner) {
        String folder =
                switch (kind) {
                    case PASSES -> runner.language;
                    case JOB -> "jobs";
                    case HOSTED -> "hosted";
                };
        return folder + "/" + this + runner.suffix;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
