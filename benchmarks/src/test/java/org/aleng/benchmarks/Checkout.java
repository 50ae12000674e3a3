package org.aleng.benchmarks;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.List;

/** The checkout under test, and the peers installed beside it. */
final class Checkout {
    static final Path ROOT = Path.of(System.getProperty("aleng.root"));

    private Checkout() {}

    /** Skips the test if the peer is missing, except in CI, which installs them all. */
    static Machine machineWith(Runner peer) {
        Machine machine = new Machine(ROOT, List.of(), Machine.defaultPython());
        boolean installed = machine.version(peer).isPresent();
        assumeTrue(installed || System.getenv("CI") != null, peer.label + " is not installed");
        assertTrue(installed, peer.label + " is not installed");
        return machine;
    }
}
