package org.aleng.benchmarks;

import java.util.Locale;

/** The things that the suite measures, in the order of the report. */
enum Measure {
    PEAK("Peak"),
    DEOPT("Deoptimisation"),
    TOPLEVEL("Top level against a function"),
    LONG("Whole process, long jobs"),
    SHORT("Whole process, short jobs"),
    INTERPRETER("Interpreter alone"),
    JIT("What the JIT gains"),
    STARTUP("One line"),
    CONTEXT("A new context"),
    MEMORY("Lists in memory"),
    DIALECTS("Alang, Axe, Cicinlang and lns");

    final String title;

    Measure(String title) {
        this.title = title;
    }

    Section take(Suite suite) {
        return switch (this) {
            case PEAK -> WarmMeasures.peak(suite);
            case DEOPT -> WarmMeasures.deoptimisation(suite);
            case TOPLEVEL -> WarmMeasures.topLevel(suite);
            case LONG -> ColdMeasures.longJobs(suite);
            case SHORT -> ColdMeasures.shortJobs(suite);
            case INTERPRETER -> WarmMeasures.interpreter(suite);
            case JIT -> WarmMeasures.speedUp(suite);
            case STARTUP -> ColdMeasures.oneLine(suite);
            case CONTEXT -> HostedMeasures.newContext(suite);
            case MEMORY -> HostedMeasures.listMemory(suite);
            case DIALECTS -> HostedMeasures.dialects(suite);
        };
    }

    /** The name on the command line and in the page's markers. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
