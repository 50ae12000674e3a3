package org.aleng.benchmarks;

/** A run that gives no figure: it crashed, hung, or computed the wrong checksum. */
final class BenchmarkFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    BenchmarkFailure(String message) {
        super(message);
    }

    BenchmarkFailure(String message, Throwable cause) {
        super(message + ": " + cause.getMessage(), cause);
    }
}
