package org.aleng.tests.fuzzing;

/** What Jazzer calls, by these methods' names. {@code tests/fuzz/run} starts it. */
public final class FuzzTarget {
    /** A context remembers every global name that it has parsed, and a fuzzer invents them without end. */
    private static final int INPUTS_PER_CONTEXT = 5000;

    private static String language;
    private static FrontEnd frontEnd;
    private static long inputs;

    private FuzzTarget() {}

    public static void fuzzerInitialize(String[] arguments) {
        language = arguments[0];
        frontEnd = new FrontEnd(language);
        frontEnd.check(new byte[0]);
    }

    public static void fuzzerTestOneInput(byte[] file) {
        if (++inputs % INPUTS_PER_CONTEXT == 0) {
            frontEnd.close();
            frontEnd = new FrontEnd(language);
        }
        frontEnd.check(file);
    }
}
