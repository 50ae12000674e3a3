package org.aleng.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.aleng.launcher.session.Supervisor;
import org.aleng.launcher.terminal.Terminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The ways in which a run ends: what it reports, its status, and the output that it keeps. */
class EndingTest {
    @TempDir
    Path folder;

    @Test
    void anErrorNamesTheFileAsTheUserDid() throws IOException {
        Run.write(folder, "app/bad.aleng", "Print(1)\nPrint(1 / 0)\n");
        Run run = Run.in(folder, "app/bad.aleng");
        assertEquals(1, run.status());
        assertEquals("1\n", run.out());
        assertTrue(run.err().startsWith("MathError") && run.err().contains(" app/bad.aleng:2:"), run.err());
    }

    @Test
    void allSyntaxErrorsComeBeforeAnythingRuns() {
        Run run = Run.in(folder, "-e", "Print(1)\nx = )\ny = )\n");
        assertEquals(1, run.status());
        assertEquals("", run.out());
        assertTrue(run.err().contains("<command line>:2:") && run.err().contains("<command line>:3:"), run.err());
    }

    @Test
    void exitGivesItsStatusAndKeepsTheOutput() {
        assertEquals(new Run(7, "bye\n", ""), Run.in(folder, "-e", "Print(\"bye\") Exit(7)"));
    }

    @Test
    void outputComesBeforeTheErrorThatFollowedIt() {
        ByteArrayOutputStream both = new ByteArrayOutputStream();
        assertEquals(1, run(InputStream.nullInputStream(), both, both, "-e", "Print(\"first\") Throw \"second\""));
        assertTrue(both.toString(UTF_8).startsWith("first\nError"), both.toString(UTF_8));
    }

    /** The compiler, for one, may answer a full heap with a fault of its own. */
    @Test
    void aFaultThatFollowsAFullHeapIsReportedAsOne() {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(InputStream.nullInputStream(), err, err, folder);
        int status = new Supervisor(terminal).run(() -> {
            try {
                return new long[1 << 30].length;
            } catch (OutOfMemoryError e) {
                throw new IllegalStateException("an echo", e);
            }
        });
        assertEquals(1, status);
        assertTrue(err.toString(UTF_8).startsWith("aleng: the script ran out of memory"), err.toString(UTF_8));
    }

    @Test
    void outputIsBuffered() {
        List<Integer> writes = new ArrayList<>();
        OutputStream out = new ByteArrayOutputStream() {
            @Override
            public synchronized void write(byte[] bytes, int offset, int length) {
                writes.add(length);
            }
        };
        assertEquals(0, run(InputStream.nullInputStream(), out, out, "-e", "For i = 1 .. 100 Print(7) End"));
        assertEquals(List.of(200), writes);
    }

    @Test
    void theTimeLimitCannotBeCaught() {
        Run run = Run.in(folder, "--timeout", "0.3", "-e", "While true Try While true End Catch e Print(e) End End");
        assertEquals(new Run(1, "", "aleng: the script ran out of time (--timeout 0.3).\n"), run);
    }

    @Test
    void aScriptWithinItsTimeLimitIsLeftAlone() {
        assertEquals(Run.success("1\n"), Run.in(folder, "--timeout", "1000", "-e", "Print(1)"));
    }

    @Test
    void aFailedWriteEndsEvenAScriptThatCatchesErrors() {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        assertEquals(1, run(InputStream.nullInputStream(), full, err, "-e", "While true Try Print(1) Catch e End End"));
        assertEquals("aleng: cannot write the output: No space left on device.\n", err.toString(UTF_8));
    }

    @Test
    void theSandboxReadsNoFileButTheScript() throws IOException {
        Run.write(folder, "main.aleng", "Print(1)\nModule \"other\"");
        Run.write(folder, "other.aleng", "Print(2)");
        assertEquals(Run.success("1\n2\n"), Run.in(folder, "main.aleng"));
        Run sandboxed = Run.in(folder, "--sandbox", "main.aleng");
        assertEquals(1, sandboxed.status());
        assertEquals("1\n", sandboxed.out());
        assertFalse(sandboxed.err().contains("internal error"), sandboxed.err());
    }

    @Test
    void callsAreCountedSoThatEndlessRecursionFailsSoon() {
        String twice =
                "Fn Down() depth += 1 Down() End For i = 1 .. 2 Global depth = 0 Try Down() Catch e Print(depth) End End";
        assertEquals(Run.success("120000\n120000\n"), Run.in(folder, "--no-jit", "-e", "depth = 0 " + twice));
    }

    @Test
    void theLanguagesOwnLimitsPassThrough() {
        Run run = Run.in(folder, "--aleng.MaxListLength=3", "-e", "[0] * 4");
        assertTrue(run.err().startsWith("LimitError"), run.err());
    }

    private int run(InputStream in, OutputStream out, OutputStream err, String... arguments) {
        return new Launcher(new Terminal(in, out, err, folder)).run(List.of(arguments));
    }
}
