package org.aleng.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.aleng.launcher.options.Commands;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The {@code lns} command: its options, its interactive mode and its debugger. */
class LnsCommandTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeScripts() throws IOException {
        Run.write(folder, "fine.lns", "println(1)\n");
        Run.write(folder, "fails.lns", "println(1)\nprintln(absent)\n");
        Run.write(folder, "broken.lns", "println(1)\nvar\n");
        Run.write(folder, "user.lns", "use \"fine.lns\"\nuse \"broken.lns\"\n");
    }

    private Run typing(String input, String... arguments) {
        return Run.withInput(
                folder, input, Commands.translate("lns", List.of(arguments)).toArray(new String[0]));
    }

    private Run lns(String... arguments) {
        return typing("", arguments);
    }

    private static void assertShows(String text, String... parts) {
        int position = 0;
        for (String part : parts) {
            position = text.indexOf(part, position);
            assertTrue(position >= 0, () -> "No <" + part + "> in its place in:\n" + text);
        }
    }

    @Test
    void skipPreprocessingChangesNothing() {
        assertEquals(Run.success("1\n"), lns("-p", "--skip-preprocessing", "fine.lns"));
    }

    @Test
    void silentExecutionHidesOnlyErrorsOfRunning() {
        assertEquals(new Run(1, "1\n", ""), lns("-s", "fails.lns"));
        assertShows(lns("--silent-execution", "broken.lns").err(), "SyntaxError", "broken.lns:2");
    }

    @Test
    void silentFullHidesBothKindsAndKeepsAnExitStatus() {
        assertEquals(new Run(1, "1\n", ""), lns("fails.lns", "-S"));
        assertEquals(new Run(1, "", ""), lns("--silent-full", "broken.lns"));
        assertEquals(new Run(7, "", ""), lns("-S", "-e", "exit(7)"));
    }

    @Test
    void parseOnlyRunsNothingAndChecksUsedFiles() {
        assertEquals(Run.success(""), lns("-o", "fails.lns"));
        Run used = lns("--parse-only", "user.lns");
        assertEquals(new Run(1, "", used.err()), used);
        assertShows(used.err(), "SyntaxError", "broken.lns:2");
    }

    @Test
    void timeInfoFollowsTheOutput() {
        String out = lns("-t", "--time-info", "fine.lns").out();
        assertTrue(out.matches("1\n\nParsing time: [\\d.]+ ms\nExecution time: [\\d.]+ ms\n"), out);
    }

    @Test
    void permissiveForgivesEachOfItsFourSlips() {
        String script = """
                println(absent)
                function set() fresh = 2 end
                set()
                final var twice = 1
                var twice = 3
                global global var a = 4
                final function f()
                    final var b = 0
                    var b = 4
                    b++
                    return b
                end
                twice += 0
                println("" + fresh + twice + a + f())
                """;
        assertEquals(Run.success("null\n2345\n"), lns("--permissive", "-e", script));
    }

    @Test
    void otherLanguagesRefuseTheOptions() {
        assertEquals(Run.misuse("--time-info is an option of lns only."), Run.in(folder, "-t", "-e", "Print(1)"));
    }

    @Test
    void withoutAFileItIsInteractive() {
        Run run = typing("var n = 20\nfunction f()\nreturn n + 1\nend\nn = 41\nf()\nabsent == null\n", "--permissive");
        assertEquals(Run.success("lns> lns> .... .... lns> lns> 42\nlns> true\nlns> \n"), run);
    }

    @Test
    void anInputMayDeclareANameAgain() {
        Run run =
                typing("final var n = 1\nfunction f() return n end\nvar n = 2\nfunction f() return n * 10 end\nf()\n");
        assertEquals(Run.success("lns> lns> lns> lns> lns> 20\nlns> \n"), run);
    }

    @Test
    void theDebuggerStopsWatchesAndSteps() throws IOException {
        Run.write(folder, "sum.lns", """
                function add(a, b)
                    var sum = a + b
                    return sum
                end
                var total = add(20, 3)
                println("total " + total)
                """);
        String commands =
                "l sum.lns\nb set sum.lns 5\nr\ns in\nw a * 100\ns over\nw add sum * 2\nw all\ns out\nc\nexit\n";
        Run run = typing(commands, "--debugger", "-o", "-S");
        assertEquals("", run.err());
        assertShows(run.out(), "sum.lns:5", "sum.lns:2", "2000", "sum.lns:3", "46", "total 23");
    }
}
