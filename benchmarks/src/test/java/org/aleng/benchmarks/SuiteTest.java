package org.aleng.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs stand-in programs that print made-up passes. */
class SuiteTest {
    @TempDir
    Path root;

    private final StringWriter progress = new StringWriter();
    private Suite suite;

    @BeforeEach
    void createSuite() throws IOException {
        Checkout.machineWith(Runner.NODE);
        Checkout.machineWith(Runner.LUA);
        Files.createDirectories(root.resolve("benchmarks/programs/js"));
        Files.createDirectories(root.resolve("benchmarks/programs/lua"));
        Files.createDirectories(root.resolve("docs"));
        Files.copy(Checkout.ROOT.resolve("docs/performance.md"), root.resolve("docs/performance.md"));
        suite = new Suite(
                new Machine(root, List.of(), root.resolve("no-python").toString()),
                new Suite.Choice(
                        List.of(Program.FLOATS), List.of(Runner.NODE, Runner.LUA, Runner.CPYTHON), 1e-9, false),
                new PrintWriter(progress));
    }

    private String pageAfter(String lua) throws IOException {
        Files.writeString(root.resolve("benchmarks/programs/js/floats.js"), "console.log('0.125 42');");
        Files.writeString(root.resolve("benchmarks/programs/lua/floats.lua"), lua);
        Report report = new Report(suite);
        report.take(Measure.PEAK);
        report.updateDocs(root.resolve("docs"));
        return Page.read(Files.readString(root.resolve("docs/performance.md")), "peak");
    }

    @Test
    void aMissingPeerIsSkippedByName() throws IOException {
        assertTrue(pageAfter("print('0.5 42')").endsWith("| floats  | 125 ms † | 500 ms † |"));
        assertTrue(progress.toString().contains("Skipping CPython: it is not installed."));
        assertEquals(List.of(), suite.failures());
    }

    @Test
    void aWrongChecksumIsNotPublished() throws IOException {
        assertFalse(pageAfter("print('0.5 43')").contains("125 ms †"));
        assertTrue(progress.toString()
                .contains("checksum 43 at size " + Program.FLOATS.size + ", but floats on Node gave 42"));
        assertEquals(List.of("floats on Lua 5.4"), suite.failures());
    }

    @Test
    void aCrashIsShownWithItsOutput() throws IOException {
        assertFalse(pageAfter("error('out of luck')").contains("125 ms †"));
        assertTrue(progress.toString().contains("out of luck"));
    }
}
