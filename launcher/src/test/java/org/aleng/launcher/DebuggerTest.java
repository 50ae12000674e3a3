package org.aleng.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DebuggerTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeProgram() throws IOException {
        Run.write(folder, "main.aleng", """
                Fn Scaler(factor)
                    calls = 0
                    Fn(n)
                        calls += 1
                        # The breakpoint moves down.
                        If n < 0 Return 0 End
                        Return n * factor
                    End
                End
                triple = Scaler(3)
                For i = 1..2
                    word = "pass\\n" + i
                    Print(triple(i))
                End
                """);
    }

    @Test
    void aBreakpointStopsEachTimeUntilItIsRemoved() {
        Dialogue.check(folder, "--debug", """
                debug> load main.aleng
                Loaded main.aleng.
                debug> breakpoint set main.aleng 13
                Breakpoint 1 set at main.aleng:13.
                debug> b set ./main.aleng:13
                Breakpoint 1 is already at ./main.aleng:13.
                debug> run
                Breakpoint 1 at main.aleng:13
                  13 |     Print(triple(i))
                debug> b 5
                Breakpoint 2 set at main.aleng:5.
                debug> breakpoint list
                1: main.aleng:13
                2: main.aleng:5
                debug> continue
                Breakpoint 2 at main.aleng:6, in anonymous
                   6 |         If n < 0 Return 0 End
                debug> breakpoint remove 2
                Removed breakpoint 2.
                debug> c
                3
                Breakpoint 1 at main.aleng:13
                  13 |     Print(triple(i))
                debug> c
                6
                The program ended.
                debug> r
                Breakpoint 1 at main.aleng:13
                  13 |     Print(triple(i))
                debug> w i
                i = 1
                debug> exit
                """);
    }

    @Test
    void stepsGoInOverAndOut() {
        Dialogue.check(folder, "-d main.aleng", """
                Loaded main.aleng.
                debug> step in
                Stopped at main.aleng:1
                   1 | Fn Scaler(factor)
                debug> step over
                Stopped at main.aleng:10
                  10 | triple = Scaler(3)
                debug> s over
                Stopped at main.aleng:11
                  11 | For i = 1..2
                debug> s
                Stopped at main.aleng:12
                  12 |     word = "pass\\n" + i
                debug> s in
                Stopped at main.aleng:13
                  13 |     Print(triple(i))
                debug> s in
                Stopped at main.aleng:4, in anonymous
                   4 |         calls += 1
                debug> step out
                Returned 3 to main.aleng:13
                  13 |     Print(triple(i))
                debug> s out
                3
                6
                The program ended.
                debug> exit
                """);
    }

    @Test
    void watchesReadAndWriteTheChosenFrame() {
        Dialogue.check(folder, "-d main.aleng", """
                Loaded main.aleng.
                debug> watch add calls * 10
                Watch 1 added: calls * 10
                debug> w add word
                Watch 2 added: word
                debug> w all
                1: calls * 10
                2: word
                debug> b set 7
                Breakpoint 1 set at main.aleng:7.
                debug> r
                Breakpoint 1 at main.aleng:7, in anonymous
                   7 |         Return n * factor
                debug> locals
                calls = 1
                factor = 3
                n = 1
                debug> watch all
                1: calls * 10 = 10
                2: word = <NameError: 'word' is not defined.>
                debug> watch remove 1
                Removed watch 1.
                debug> w triple(5)
                triple(5) = 15
                debug> w n = calls + 5
                n = calls + 5 = 7
                debug> w factor = 4
                factor = 4 = <NameError: 'factor' cannot be assigned here, as this function has only a copy of it.>
                debug> backtrace
                #0 main.aleng:7, in anonymous
                #1 main.aleng:13
                debug> frame 1
                #1 main.aleng:13
                  13 |     Print(triple(i))
                debug> w all
                2: word = "pass\\n1"
                debug> locals
                i = 1
                word = "pass\\n1"
                Scaler = <Function: Scaler>
                triple = <Function: anonymous>
                debug> c
                21
                Breakpoint 1 at main.aleng:7, in anonymous
                   7 |         Return n * factor
                debug> exit
                """);
    }

    @Test
    void aModuleHasItsOwnTopLevel() throws IOException {
        Run.write(folder, "app/main.aleng", "rate = 1\nPrint((Import \"my tax\").Add(10))\n");
        Run.write(folder, "app/my tax.aleng", "rate = 2\nFn Add(net)\n    net + rate\nEnd\n");
        Dialogue.check(folder, "-d app", """
                Loaded app/main.aleng.
                debug> b set my tax.aleng 3
                Breakpoint 1 set at my tax.aleng:3.
                debug> r
                Breakpoint 1 at app/my tax.aleng:3, in Add
                   3 |     net + rate
                debug> locals
                net = 10
                debug> globals
                rate = 2
                Add = <Function: Add>
                debug> w rate += 3
                rate += 3 = 5
                debug> f 1
                #1 app/main.aleng:2
                   2 | Print((Import "my tax").Add(10))
                debug> globals
                rate = 1
                debug> c
                15
                The program ended.
                debug> exit
                """);
    }

    @Test
    void loadingEndsTheRunWhichCannotCatchThat() throws IOException {
        Run.write(folder, "stubborn.aleng", "While true\n    Try\n        x = 1\n    Catch\n    End\nEnd\n");
        Run.write(folder, "ask.aleng", "PrintRaw(Input(), (Import \"std/os\").Args)\nExit(3)\n");
        Run run = Run.withInput(folder, "b 3\nr\nl ask.aleng\nr\nAda\nl stubborn.aleng\nr\n", "-d", "stubborn.aleng");
        assertEquals(Run.success("""
                Loaded stubborn.aleng.
                debug> Breakpoint 1 set at stubborn.aleng:3.
                debug> Breakpoint 1 at stubborn.aleng:3
                   3 |         x = 1
                debug> Loaded ask.aleng.
                debug> Ada[]
                The program ended with status 3.
                debug> Loaded stubborn.aleng.
                debug> Breakpoint 1 at stubborn.aleng:3
                   3 |         x = 1
                debug>\s
                """), run);
    }

    @Test
    void aDeepBacktraceShowsBothEnds() {
        String code = "Fn Down(n)\nIf n == 0\nReturn 0\nEnd\nDown(n - 1)\nEnd\nDown(99)";
        String out = Run.withInput(folder, "b 3\nr\nbt\nf 50\nw n\n", "-d", "-e", code)
                .out();
        assertTrue(out.contains("#29 <command line>:5, in Down\n... 61 more\n#91 "), out);
        assertTrue(out.contains("#100 <command line>:7\n") && out.contains("n = 50\n"), out);
    }

    @Test
    void itSeesUnpackedAndExactValuesAndStepsIntoAnInterpolation() throws IOException {
        Run.write(folder, "tally.aleng", """
                Fn Word(n)
                    n > 1 ? "many" : "one"
                End
                Fn Show(pairs)
                    For [name, count] in pairs
                        text = $"{name}: {Word(count)}"
                    End
                End
                Show([["a", 1], ["b", 2n ^ 70]])
                """);
        Dialogue.check(folder, "-d tally.aleng", """
                Loaded tally.aleng.
                debug> b 6 if count >> 69
                Breakpoint 1 set at tally.aleng:6 if count >> 69.
                debug> r
                Breakpoint 1 at tally.aleng:6, in Show
                   6 |         text = $"{name}: {Word(count)}"
                debug> w $"{name}={count + 1:,d}"
                $"{name}={count + 1:,d}" = "b=1,180,591,620,717,411,303,425"
                debug> s
                Stopped at tally.aleng:2, in Word
                   2 |     n > 1 ? "many" : "one"
                debug> locals
                n = 1180591620717411303424
                debug> exit
                """);
    }

    @Test
    void errorsAreReportedAndTheDebuggerGoesOn() throws IOException {
        Run.write(folder, "broken.aleng", "x = )\n");
        Run.write(folder, "fails.aleng", "1 / 0\n");
        Run run = Run.withInput(folder, "l fails.aleng\nr\nc\n", "-d", "broken.aleng");
        assertTrue(run.out().startsWith("debug> Loaded fails.aleng.\ndebug> Stopped by an uncaught error"), run.out());
        assertTrue(run.out().endsWith("debug> The program ended with status 1.\ndebug> \n"), run.out());
        assertTrue(run.err().startsWith("SyntaxError") && run.err().contains("MathError"), run.err());
        assertEquals(Run.misuse("cannot read nothing.aleng: no such file."), Run.in(folder, "-d", "nothing.aleng"));
    }

    @Test
    void aWrongCommandSaysWhatToDo() {
        String commands = """
                run
                load
                b 3
                load mian.aleng
                load "main.aleng"
                contineu
                c
                w 1
                b set main.aleng 15
                b set other.aleng 1
                b set main.aleng
                b remove 7
                w remove x
                s sideways
                exit now
                s
                r
                f 1
                """;
        assertEquals("""
                No program is loaded. Use 'load FILE'.
                Name the program: load FILE
                No program is loaded, so name the file: breakpoint set FILE 3
                aleng: cannot read mian.aleng: no such file. Did you mean 'main.aleng'?
                There is no command 'contineu'. Did you mean 'continue'?
                The program is not running. Set a breakpoint and 'run' it, or 'step in'.
                The program is not running. Set a breakpoint and 'run' it, or 'step in'.
                There is no line 15 in main.aleng, which has 14.
                There is no file other.aleng. Give its path from this folder or the program's.
                Usage: breakpoint set [FILE] LINE [if EXPR] | remove ID | list
                There is no breakpoint 7.
                Usage: watch EXPR | add EXPR | remove ID | all
                Usage: step in | over | out
                Usage: exit
                The program is already running. Use 'continue', or 'load' to start again.
                There is no frame 1. The outermost is 0.
                """, Run.withInput(folder, commands, "-d").err());
    }

    @Test
    void windowsTextAndTheSandboxChangeNothing() throws IOException {
        Run.write(folder, "e.aleng", "x = 1\n\nPrint(x)\n");
        Run clean = Run.withInput(folder, "b set e.aleng 3\nr\nw x\nc\n", "-d", "e.aleng");
        assertTrue(clean.out().contains("   3 | Print(x)\ndebug> x = 1\n"), clean.out());
        Run.write(folder, "e.aleng", "\uFEFFx = 1\r\n\r\nPrint(x)\r\n");
        assertEquals(
                clean,
                Run.withInput(folder, "\uFEFFb set e.aleng 3\r\nr\r\nw x\r\nc\r\n", "--sandbox", "-d", "e.aleng"));
    }

    @Test
    void aConditionPicksThePassAndEnterRepeats() throws IOException {
        Run.write(folder, "sum.aleng", """
            Fn Twice(n)
                n * 2
            End
            sum = 0
            For i = 1 .. 4
                sum += Twice(i)
                sum += 1
            End
            """);
        Dialogue.check(folder, "--debug sum.aleng", """
            Loaded sum.aleng.
            debug> b 6 if i == 3
            Breakpoint 1 set at sum.aleng:6 if i == 3.
            debug> breakpoint set sum.aleng 2 if n > 9
            Breakpoint 2 set at sum.aleng:2 if n > 9.
            debug> run
            Breakpoint 1 at sum.aleng:6
               6 |     sum += Twice(i)
            debug> list
            *    2 |     n * 2
                 3 | End
                 4 | sum = 0
                 5 | For i = 1 .. 4
            *>   6 |     sum += Twice(i)
                 7 |     sum += 1
                 8 | End
            debug>\s
            The file ends at line 8.
            debug> step over
            Stopped at sum.aleng:7
               7 |     sum += 1
            debug>\s
            Stopped at sum.aleng:6
               6 |     sum += Twice(i)
            debug> b 7 if missing
            Breakpoint 3 set at sum.aleng:7 if missing.
            debug> c
            The condition 'missing' failed: NameError: 'missing' is not defined.
            Breakpoint 3 at sum.aleng:7
               7 |     sum += 1
            debug>\s
            The program ended.
            debug>\s
            debug> exit
            """);
    }

    @Test
    void anUncaughtErrorStopsWhereItsVariablesCanBeSeenAndIsReportedOnce() {
        String code = "Fn Pick(xs, i) xs[i] End\nTry Pick([], 0) Catch e End\nPick([5], 1)";
        Run run = Run.withInput(folder, "run\nlocals\nc\n", "--debug", "-e", code);
        assertTrue(run.out().contains("uncaught error at <command line>:1, in Pick"), run.out());
        assertTrue(run.out().contains("xs = [5]\ni = 1\ndebug> The program ended with status 1."), run.out());
        assertEquals(2, run.err().split("IndexError", -1).length, run.err());
    }
}
