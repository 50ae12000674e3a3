package org.aleng.benchmarks;

/** One program on one runner, at one size. */
record Job(Program program, Runner runner, int size, Jit jit) {
    /** What a Truffle runner's compiler does; OFF is a stock JDK. The other runners always run as they come. */
    enum Jit {
        ON,
        TRACED,
        OFF
    }

    static Job atPeak(Program program, Runner runner) {
        return new Job(program, runner, program.size, Jit.TRACED);
    }

    static Job interpreted(Program program, Runner runner) {
        return new Job(program, runner, program.size, Jit.OFF);
    }

    @Override
    public String toString() {
        return program + " on " + runner.label + (jit == Jit.OFF ? " without the JIT" : "");
    }
}
