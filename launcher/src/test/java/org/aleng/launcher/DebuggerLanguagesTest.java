package org.aleng.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One session serves all five. Each program's function has lines 3 and 4, and is called from line 7. */
class DebuggerLanguagesTest {
    @TempDir
    Path folder;

    @Test
    void aleng() throws IOException {
        debug("p.aleng", "r + base", "r = 5", """
                base = 10
                Fn Twice(n)
                    r = n * 2
                    Return r + base
                End

                Print(Twice(4))
                """);
    }

    @Test
    void alang() throws IOException {
        debug("p.algo", "r + base", "Set r = 5", """
                Set base = 10
                Routine Twice(n)
                    Set r = n * 2
                    Return r + base
                EndRoutine
                Routine Main()
                    Print Twice(4)
                EndRoutine
                """);
    }

    @Test
    void axe() throws IOException {
        debug("p.axe", "(+ r base)", "(let r 5)", """
                (let base 10)
                (fn Twice (n)
                  (let r (* n 2))
                  (+ r base))


                (print (Twice 4))
                """);
    }

    @Test
    void cicinlang() throws IOException {
        debug("p.cic", "r + base", "r = 5", """
                var base = 10;
                var Twice = (n) => {
                    var r = n * 2;
                    return r + base;
                };

                print(Twice(4));
                """);
    }

    @Test
    void lns() throws IOException {
        debug("p.lns", "r + base", "r = 5", """
                var base = 10
                function Twice(n)
                    var r = n * 2
                    return r + base
                end

                println(Twice(4))
                """);
    }

    @Test
    void aBreakpointInAnotherLanguagesModuleStops() throws IOException {
        Run.write(folder, "main.aleng", "sums = Import \"sums.axe\"\nPrint(sums.inc(1))\n");
        Run.write(folder, "sums.axe", "(fn inc (n)\n  (+ n 1))\n");
        Dialogue.check(folder, "-d main.aleng", """
                Loaded main.aleng.
                debug> b sums.axe:2
                Breakpoint 1 set at sums.axe:2.
                debug> r
                Breakpoint 1 at sums.axe:2, in inc
                   2 |   (+ n 1))
                debug> w (* n 7)
                (* n 7) = 7
                debug> bt
                #0 sums.axe:2, in inc
                #1 main.aleng:2
                debug> c
                2
                The program ended.
                debug> exit
                """);
    }

    private void debug(String file, String sum, String assignment, String program) throws IOException {
        Run.write(folder, file, program);
        List<String> commands = List.of(
                "load " + file,
                "b 7",
                "r",
                "s in",
                "s over",
                "locals",
                "globals",
                "bt",
                "w " + sum,
                "w " + assignment,
                "s out",
                "c");
        Run run = Run.withInput(folder, String.join("\n", commands), "-d");
        assertEquals("", run.err());
        // Alang's top level calls Main.
        String out = run.out().replace("#2 p.algo:6\n", "").replace("debug> ", "");
        assertLinesMatch(
                """
                Loaded FILE.
                Breakpoint 1 set at FILE:7.
                Breakpoint 1 at FILE:7(, in Main)?
                Stopped at FILE:3, in Twice
                Stopped at FILE:4, in Twice
                n = 4
                r = 8
                base = 10
                >> the functions >>
                #0 FILE:4, in Twice
                #1 FILE:7(, in Main)?
                .* = 18
                .* = (5|null|Null|None)
                Returned 15 to FILE:7(, in Main)?
                15
                The program ended.
                """.replace("FILE", file).lines(),
                out.lines().filter(line -> !line.isEmpty() && !line.contains(" | ")));
    }
}
