package org.aleng.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

/** Feeds the rule made-up passes on a made-up clock. */
class WarmupTest {
    private double now;
    private double cpu;
    private final Warmup warmup = new Warmup(1, () -> cpu);

    private boolean steadyWithin(int passes, double seconds, double cores) {
        for (int pass = 0; pass < passes; pass++) {
            now += seconds;
            cpu += seconds * cores;
            if (warmup.isSteadyAfter(seconds, now)) {
                return true;
            }
        }
        return false;
    }

    @Test
    void flatTimesAreSteadyAfterTheQuietSpell() {
        assertFalse(steadyWithin(10, 0.1, 1));
        assertTrue(steadyWithin(10, 0.1, 1));
        assertEquals(0.1, warmup.peak());
    }

    @Test
    void flatTimesAreNotSteadyWhileACompilerWorks() {
        assertFalse(steadyWithin(100, 0.1, 1.9));
        assertTrue(steadyWithin(300, 0.01, 1));
        assertEquals(0.01, warmup.peak());
    }

    @Test
    void aGainStartsTheQuietSpellAgain() {
        assertFalse(steadyWithin(10, 0.1, 1));
        assertFalse(steadyWithin(20, 0.05, 1));
    }

    @Test
    void oneLuckyPassIsNotThePeak() {
        assertFalse(steadyWithin(1, 0.001, 1));
        assertTrue(steadyWithin(30, 0.1, 1));
        assertEquals(0.1, warmup.peak());
    }
}
