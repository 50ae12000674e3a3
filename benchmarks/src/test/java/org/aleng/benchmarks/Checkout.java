package org.aleng.benchmarks;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;

/** The checkout under test, and the peers installed beside it. */
final class Checkout {
    static final Path ROOT =
            Path.of(System.getProperty("aleng.root")).toAbsolutePath().normalize();

    private Checkout() {}

    /** Skips the test if a peer is missing, except in CI, which has them all. */
    static Machine machine(Path root, Path scratch) {
        Machine machine = new Machine(root, scratch, Machine.defaultPython());
        boolean installed = machine.has(Runner.NODE) && machine.has(Runner.CPYTHON);
        assumeTrue(installed || System.getenv("CI") != null, "Node or Python is not installed");
        assertTrue(installed, "Node or Python is not installed");
        return machine;
    }
}
