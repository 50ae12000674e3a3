package org.aleng.component;

import static org.aleng.component.Installation.BUILT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only a real process shows: the JIT, locales, pipes, signals, the heap and the stack. */
class ProcessTest {
    private static final String HOT_LOOP = "Fn Step(n) n % 7 End sum = 0 For i = 1 .. 50000 sum += Step(i) End";
    private static final String HOARD = "all = [] While true Try Append(all, [1, 2, 3]) Catch e End End";

    @TempDir
    Path folder;

    Installation installation() {
        return BUILT;
    }

    @Test
    void theVersionTellsWhetherTheJitIsOn() throws Exception {
        assertTrue(aleng("--version").out().endsWith("\nJIT: on\n"));
        assertTrue(aleng("--no-jit", "--version").out().endsWith("\nJIT: off\n"));
        assertTrue(shell("ALENG_JAVA_OPTS=-Dtruffle.UseFallbackRuntime=true aleng --version")
                .out()
                .endsWith("\nJIT: off\n"));
    }

    @Test
    void hotCodeCompilesUnlessTheJitIsOff() throws Exception {
        String trace = "--engine.TraceCompilation";
        String wait = "--engine.BackgroundCompilation=false";
        Result compiled = aleng(trace, wait, "--engine.CompilationFailureAction=Throw", "-e", HOT_LOOP);
        assertEquals(0, compiled.status(), compiled.err());
        assertTrue(
                compiled.err().lines().anyMatch(line -> line.contains("opt done") && line.contains("Step")),
                compiled.err());
        assertEquals(Result.success(""), aleng(trace, wait, "--no-jit", "-e", HOT_LOOP));
    }

    @Test
    void aPlainRunLoadsNoToolAndNoLibrary() throws Exception {
        Result run = shell("ALENG_JAVA_OPTS=-Xlog:class+load aleng -e 'Print(1)'");
        assertTrue(run.out().contains("org.aleng.launcher.modes.RunScript"));
        List<String> unwanted = run.out()
                .lines()
                .filter(
                        line -> line.matches(
                                ".*(jline|lsp4j|jackson|java\\.net\\.http|truffle\\.tools|org\\.aleng\\.(tools|launcher\\.(repl|debug|testing)|dialects\\.\\S+Parser)).*"))
                .toList();
        assertEquals(List.of(), unwanted);
    }

    @Test
    void textIsUtf8InAnyLocale() throws Exception {
        Files.writeString(folder.resolve("run.sh"), """
                echo 'Print("ü€")' > naïve.aleng
                LC_ALL=C aleng naïve.aleng
                LANG=xx_XX.UTF-8 aleng -e 'Print(Len("😀"), "😀")'
                rm naïve.aleng
                """);
        assertEquals(Result.success("ü€\n1\n😀\n"), shell(". ./run.sh"));
    }

    @Test
    void aScriptMayComeThroughAPipe() throws Exception {
        assertEquals(Result.success("1\n2\n"), shell("echo 'Print(1)' | aleng -; aleng <(echo 'Print(2)')"));
    }

    @Test
    void aClosedPipeEndsTheRunQuietly() throws Exception {
        assertEquals(
                Result.success("y\n141\n"),
                shell("aleng -e 'While true Print(\"y\") End' | head -1; echo ${PIPESTATUS[0]}"));
    }

    @Test
    void controlCEndsTheRunQuietlyAndKeepsItsOutput() throws Exception {
        // A process started in the background inherits an ignored SIGINT, so env puts back the usual one.
        String script = "exec env --default-signal=INT aleng -e 'Print(\"ready\") Input() While true End'";
        try (Running running = new Running(installation().shell(folder, script))) {
            running.awaitOutput("(ready)");
            assertEquals(Result.success(""), shell("kill -INT " + running.pid()));
            assertEquals(new Result(130, "ready\n", ""), running.finish());
        }
    }

    @Test
    void controlCAndTheTimeLimitEndAllWorkers() throws Exception {
        Files.writeString(folder.resolve("work.aleng"), """
    io = Import "std/io"
    Fn Spin(text) If text Print(text) io.WriteFile(text, "") End While true End End
    """);
        Files.writeString(folder.resolve("main.aleng"), """
      [parallel, work] = [Import "std/parallel", Import "work"]
      parallel.Map(["", "ready"], work.Spin, {"workers": 2})
      """);
        try (Running running =
                new Running(installation().shell(folder, "exec env --default-signal=INT aleng main.aleng"))) {
            Running.await(() -> Files.exists(folder.resolve("ready")), () -> "No worker has started.");
            assertEquals(Result.success(""), shell("kill -INT " + running.pid()));
            assertEquals(new Result(130, "ready\n", ""), running.finish());
        }
        Result late = aleng("--timeout", "2", "main.aleng");
        assertEquals(new Result(1, late.out(), "aleng: the script ran out of time (--timeout 2).\n"), late);
    }

    @Test
    void theTimeLimitEndsAWaitForInput() throws Exception {
        assertEquals(
                new Result(1, "", "aleng: the script ran out of time (--timeout 0.5).\n"),
                aleng("--timeout", "0.5", "-e", "Input()"));
    }

    @Test
    void theMemoryLimitCannotBeCaughtAndKeepsTheOutput() throws Exception {
        assertEquals(
                new Result(1, "kept\n", "aleng: the script ran out of memory (--max-memory 64m).\n"),
                aleng("--max-memory", "64m", "-e", "Print(\"kept\") " + HOARD));
    }

    @Test
    void theMemoryLimitHoldsInAnySpelling() throws Exception {
        assertEquals(
                new Result(1, "", "aleng: the script ran out of memory (--max-memory 0.05GB).\n"),
                aleng("--max-memory=0.05GB", "-e", "big = [0.5] * 20000000"));
    }

    @Test
    void aMemoryLimitAfterTheScriptIsTheScriptsArgument() throws Exception {
        Files.writeString(folder.resolve("big.aleng"), "Print(Len([0.5] * 5000000))");
        assertEquals(Result.success("5000000\n"), aleng("big.aleng", "--max-memory", "16m"));
    }

    @Test
    void deepRecursionWorksAndEndlessRecursionIsAnError() throws Exception {
        Files.writeString(folder.resolve("deep.aleng"), """
                Fn Depth(n)
                    For i = 1 .. 1
                        Try
                            If n > 0 Return 1 + Depth(n - 1) End
                        Finally
                            i = 0
                        End
                    End
                    0
                End
                Print(Depth(50000))
                Fn Endless(n) 1 + Endless(n + 1) End
                Endless(0)
                """);
        Result run = aleng("deep.aleng");
        assertEquals("50000\n", run.out(), run.err());
        assertEquals(1, run.status());
        assertTrue(run.err().startsWith("RecursionError") && run.err().lines().count() < 30, run.err());
    }

    @Test
    void endlessRecursionInCompiledCodeIsCountedToo() throws Exception {
        String code = "Fn Down(n) If n == 0 0 Else 1 + Down(n - 1) End End For i = 1 .. 200 Down(100) End Down(-1)";
        Result run = aleng("--engine.BackgroundCompilation=false", "--engine.MultiTier=false", "-e", code);
        assertTrue(run.err().startsWith("RecursionError") && run.err().lines().count() < 30, run.err());
    }

    private Result aleng(String... arguments) throws IOException, InterruptedException {
        return Result.of(installation().aleng(folder, arguments));
    }

    private Result shell(String script) throws IOException, InterruptedException {
        return Result.of(installation().shell(folder, script));
    }
}
