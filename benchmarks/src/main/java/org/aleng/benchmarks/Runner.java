package org.aleng.benchmarks;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;

/** One way to run a program, and so a column of a table: Aleng started in some way, a peer, or a sister language. */
enum Runner {
    ALENG("Aleng", "aleng", ".aleng"),
    WARM("Aleng, warm", "aleng", ".aleng"),
    LIMITED("Aleng, limited", "aleng", ".aleng"),
    /** In a Java host on a stock JDK, which has no Graal compiler. */
    INTERPRETED("Aleng, interpreted", "aleng", ".aleng"),
    /** The program's twin, which does without the feature that is being measured. */
    PLAIN("Aleng, plain", "aleng", "-plain.aleng"),
    CPYTHON("CPython", "python", ".py"),
    NODE("Node", "js", ".js"),
    GRAALJS("GraalJS", "js", ".js"),
    RHINO("Rhino", "js", ".js"),
    ALANG("Alang", "alang", ".algo"),
    AXE("Axe", "axe", ".axe"),
    CICINLANG("Cicinlang", "cicinlang", ".cic"),
    LNS("lns", "lns", ".lns");

    final String label;
    /** The folder of its kernels and, on Truffle, the language's id. */
    final String language;
    /** What follows the program's name in its file's. */
    final String suffix;

    Runner(String label, String language, String suffix) {
        this.label = label;
        this.language = language;
        this.suffix = suffix;
    }

    /** Those that run unless others are named. GraalJS warms up so slowly that it adds half to the time of a run. */
    static List<Runner> usual() {
        return List.copyOf(EnumSet.complementOf(EnumSet.of(GRAALJS)));
    }

    boolean usesGraal() {
        return !List.of(INTERPRETED, CPYTHON, NODE, RHINO).contains(this);
    }

    /** The name on the command line. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
