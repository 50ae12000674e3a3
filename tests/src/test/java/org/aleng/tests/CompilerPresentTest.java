package org.aleng.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.oracle.truffle.api.Truffle;
import org.junit.jupiter.api.Test;

/** Without the Graal compiler Truffle silently interprets, and every test of compiled code would prove nothing. */
class CompilerPresentTest {
    @Test
    void testsRunOnTheOptimisingRuntime() {
        String runtime = Truffle.getRuntime().getName();
        assertTrue(runtime.contains("GraalVM"), runtime);
    }
}
