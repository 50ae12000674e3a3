package org.aleng.benchmarks;

import static org.aleng.benchmarks.Program.FLOATS;
import static org.aleng.benchmarks.Program.LISTS;
import static org.aleng.benchmarks.Runner.CPYTHON;
import static org.aleng.benchmarks.Runner.NODE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs stand-in programs that print made-up passes. */
class SuiteTest {
    @TempDir
    Path root;

    private final StringWriter progress = new StringWriter();

    private Figures take(Machine machine, Measure measure, String floatsOnNode) throws IOException {
        write("python/floats.py", "print('0.5 42')");
        write("js/floats.js", floatsOnNode);
        write("python/lists.py", "print('0.5 7')");
        write("js/lists.js", "console.log('0.25 7');");
        Suite.Choice choice = new Suite.Choice(List.of(FLOATS, LISTS), List.of(CPYTHON, NODE), 1e-9, false);
        Figures figures = new Figures(measure);
        new Suite(machine, choice, new PrintWriter(progress)).take(figures);
        return figures;
    }

    private void write(String name, String code) throws IOException {
        Path file = root.resolve("benchmarks/programs").resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, code);
    }

    @Test
    void aMissingPeerIsSkippedByName() throws IOException {
        Checkout.machine(root, root);
        Machine machine = new Machine(root, root, root.resolve("no-python").toString());
        Figures figures = take(machine, Measure.PEAK, "console.log('0.125 42');");
        assertEquals("125 ms†", figures.get(FLOATS, NODE).toString());
        assertTrue(progress.toString().contains("Skipping CPython: it is not installed."));
    }

    @Test
    void aWrongChecksumGivesNoFigure() throws IOException {
        Figures figures = take(Checkout.machine(root, root), Measure.PEAK, "console.log('0.125 43');");
        assertEquals(Sample.NONE, figures.get(FLOATS, NODE));
        assertTrue(progress.toString().contains("checksum 43 at size 160, but floats on CPython gave 42"));
    }

    @Test
    void aCrashIsShownWithItsOutputAndCostsNoOtherFigure() throws IOException {
        Figures figures = take(Checkout.machine(root, root), Measure.COLD, "throw 'out of luck';");
        assertEquals(Sample.NONE, figures.get(FLOATS, NODE));
        assertTrue(progress.toString().contains("out of luck"));
        assertTrue(figures.get(LISTS, NODE).seconds() > 0);
    }
}
