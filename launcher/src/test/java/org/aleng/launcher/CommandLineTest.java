package org.aleng.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.aleng.launcher.languages.Language;
import org.aleng.launcher.options.CommandLine;
import org.aleng.launcher.options.Flag;
import org.aleng.launcher.options.Flags;
import org.aleng.launcher.options.Limits;
import org.aleng.launcher.options.Mode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
    @TempDir
    Path folder;

    @Test
    void whatFollowsTheScriptIsItsOwn() {
        CommandLine line = CommandLine.parse(List.of("--no-jit", "a.aleng", "--sandbox", "-e", "--"));
        assertTrue(line.has(Flags.NO_JIT));
        assertFalse(line.has(Flags.SANDBOX));
        assertEquals(List.of("a.aleng", "--sandbox", "-e", "--"), line.operands());
    }

    @Test
    void twoDashesEndTheOptions() {
        assertEquals(
                List.of("--help"), CommandLine.parse(List.of("--", "--help")).operands());
    }

    @Test
    void aValueFollowsASpaceOrAnEqualsSign() {
        CommandLine line = CommandLine.parse(List.of("--timeout=2", "--language", "axe", "-e", "-1"));
        assertEquals("2", line.value(Flags.TIMEOUT));
        assertEquals("axe", line.value(Flags.LANGUAGE));
        assertEquals("-1", line.value(Flags.CODE));
    }

    @Test
    void dottedOptionsGoToTheEngine() {
        CommandLine line = CommandLine.parse(List.of("--engine.TraceCompilation", "--log.file=a=b.txt"));
        assertEquals(Map.of("engine.TraceCompilation", "true", "log.file", "a=b.txt"), line.engineOptions());
    }

    @ParameterizedTest
    @CsvSource({"256m,268435456", "2G,2147483648", "1.5gb,1610612736", "64MiB,67108864", "32768k,33554432"})
    void sizesHaveUnits(String size, long bytes) {
        assertEquals(
                bytes,
                Limits.of(CommandLine.parse(List.of("--max-memory", size))).heapBytes());
    }

    @ParameterizedTest
    @CsvSource({"a.aleng,aleng", "a.algo,alang", "A.AXE,axe", "a.cic,cicinlang", "a.axe.lns,lns", "tool,aleng"})
    void theExtensionChoosesTheLanguage(String file, String id) {
        assertEquals(id, Language.ofFile(file).id());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --sandbx                | unknown option --sandbx. Did you mean '--sandbox'?
            test                    | cannot read test: no such file. Did you mean 'aleng --test'?
            fmt a.aleng             | Did you mean 'aleng --format'?
            check .                 | Did you mean 'aleng --check'?
            repl                    | Did you mean 'aleng --repl'?
            run a.aleng             | A script needs no command before it
            -v                      | unknown option -v. Did you mean '--version'?
            -c Print(1)             | unknown option -c. Did you mean '-e'?
            --frobnicate            | unknown option --frobnicate. Try aleng --help.
            -e                      | -e needs a value: -e CODE
            --sandbox=no            | --sandbox takes no value.
            --repl --version        | cannot be used together.
            --repl a.aleng          | --repl takes no file, but got a.aleng.
            --timeout 0 -e 1        | --timeout needs a number of seconds above 0
            --timeout NaN -e 1      | --timeout needs a number of seconds above 0
            --max-memory 256 -e 1   | --max-memory needs a size from 16m to 1024g
            --max-memory lots -e 1  | --max-memory needs a size from 16m to 1024g
            --language cobol -e 1   | unknown language 'cobol'. Choose from aleng, alang, axe, cicinlang, lns.
            --dap=70000 -e 1        | --dap listens on loopback only
            --dap=no-port:1 -e 1    | --dap listens on loopback only
            --inspect=no-port -e 1  | --inspect listens on loopback only
            --cpusampler=pie -e 1   | --cpusampler knows the formats
            --engine.Nonsense -e 1  | engine.Nonsense
            """)
    void aWrongCommandLineIsExplained(String arguments, String message) {
        Run run = Run.in(folder, arguments.split(" ", -1));
        assertEquals(2, run.status(), run.err());
        assertEquals("", run.out());
        assertTrue(run.err().lines().anyMatch(line -> line.startsWith("aleng: ") && line.contains(message)), run.err());
    }

    @Test
    void theHelpAndTheManualNameEveryFlag() throws IOException {
        String help = Run.in(folder, "--help").out();
        String manual = Files.readString(Path.of(System.getProperty("aleng.root"), "docs", "command-line.md"));
        for (Flag flag : Flags.ALL) {
            assertTrue(help.contains(flag.usage()), flag.name());
            assertTrue(manual.contains("`" + flag.name()), flag.name());
        }
        for (Mode mode : Mode.FLAGGED) {
            assertTrue(help.contains(mode.flag().usage()), mode.flag().name());
        }
    }

    @Test
    void theHelpFitsAPlainTerminal() {
        assertEquals(
                List.of(),
                Run.in(folder, "--help")
                        .out()
                        .lines()
                        .filter(line -> line.length() > 80)
                        .toList());
    }
}
