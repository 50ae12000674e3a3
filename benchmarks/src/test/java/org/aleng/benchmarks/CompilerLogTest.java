package org.aleng.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class CompilerLogTest {
    private static final String DEOPT = "[engine] opt deopt  engine=1  id=7  Run";

    private final CompilerLog log = new CompilerLog();

    @Test
    void earlyDeoptimisationsAreWarmUp() {
        for (int second = 1; second <= 5; second++) {
            assertTrue(log.accept(DEOPT, second));
        }
        assertTrue(log.accept("[engine] opt done   engine=1  id=7  Run", 6));
        assertFalse(log.accept("0.01 42", 9));
        assertEquals(5, log.deoptimised());
        assertEquals(1, log.compiled());
        assertFalse(log.isTroubled());
    }

    @Test
    void deoptimisingToTheEndIsTrouble() {
        for (int second = 1; second <= 9; second++) {
            log.accept(DEOPT, second);
        }
        assertTrue(log.isTroubled());
    }

    @Test
    void aFailedCompilationIsTrouble() {
        log.accept("[engine] opt failed engine=1  id=7  Run", 1);
        assertTrue(log.isTroubled());
    }
}
