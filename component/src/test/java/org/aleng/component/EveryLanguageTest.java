package org.aleng.component;

import static org.aleng.component.Installation.BUILT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The tools and the limits in all five languages. Each test chooses the language in another way. */
class EveryLanguageTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void aDebugClientStopsStepsAndEvaluates(Sample sample) throws Exception {
        Path script = Files.writeString(folder.toRealPath().resolve("twice" + sample.extension), sample.doubling);
        try (Running aleng = new Running(BUILT.aleng(folder, "--dap=0", "--dap.Suspend=false", script.toString()))) {
            try (DebugClient client = new DebugClient(aleng)) {
                client.attach(script, 2);
                assertEquals(2, client.awaitStop().getLine());
                assertEquals("21", client.variables().get("n"));
                client.stepOver();
                assertEquals(3, client.awaitStop().getLine());
                assertEquals("42", client.evaluate("doubled"));
                client.resume();
                client.awaitEnd();
            }
            Result result = aleng.finish();
            assertEquals(0, result.status(), result.err());
            assertTrue(result.out().contains("\n42\n"), result.out());
        }
    }

    @ParameterizedTest
    @EnumSource
    void theTimeLimitEndsASandboxedLoopAndTheProfilerNamesIt(Sample sample) throws Exception {
        Result run = Result.of(BUILT.aleng(
                folder, "--sandbox", "--timeout=1.5", "--cpusampler", "--language", sample.id, "-e", sample.spinning));
        assertEquals("aleng: the script ran out of time (--timeout 1.5).\n", run.err());
        assertEquals(1, run.status());
        assertTrue(run.out().contains("Sampling Histogram") && run.out().contains(" spin "), run.out());
    }

    @ParameterizedTest
    @EnumSource
    void theMemoryLimitIsOneLine(Sample sample) throws Exception {
        Files.writeString(folder.resolve("hoard"), sample.hoarding);
        assertEquals(
                new Result(1, "", "aleng: the script ran out of memory (--max-memory 20m).\n"),
                Result.of(BUILT.run(sample.id, folder, "--max-memory", "20m", "hoard")));
    }

    /** Alang, Axe and Cicinlang have no way to reach outside. */
    @Test
    void theSandboxDeniesLnsItsShell() throws Exception {
        Result run = Result.of(BUILT.run("lns", folder, "--sandbox", "-e", "call(\"echo > made\")"));
        assertEquals(1, run.status());
        assertTrue(run.err().startsWith("IOError"), run.err());
        assertFalse(Files.exists(folder.resolve("made")));
    }
}
