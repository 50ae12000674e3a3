package org.aleng.benchmarks;

/** What one job measured, and the checksum by which it proves that it did the same work as its peers. */
record Outcome(Sample sample, String checksum) {}
