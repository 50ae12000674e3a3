package org.aleng.benchmarks;

/** One program on one runner, at one size. */
record Job(Program program, Runner runner, int size) {
    @Override
    public String toString() {
        return program + " on " + runner.label;
    }
}
