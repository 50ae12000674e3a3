package org.aleng.benchmarks;

import java.util.HashMap;
import java.util.Map;

/** Holds every pass of a program at one size, on whichever runner, to the first checksum seen. */
final class Checksums {
    private record Work(Program program, int size) {}

    private record Answer(Job job, String checksum) {}

    private final Map<Work, Answer> firstAnswers = new HashMap<>();

    void check(Job job, String checksum) {
        Program program = job.program() == Program.TOPLEVEL_IN_FUNCTION ? Program.TOPLEVEL : job.program();
        Answer first = firstAnswers.computeIfAbsent(new Work(program, job.size()), work -> new Answer(job, checksum));
        if (!first.checksum().equals(checksum)) {
            throw new BenchmarkFailure("checksum %s at size %d, but %s gave %s"
                    .formatted(checksum, job.size(), first.job(), first.checksum()));
        }
    }
}
