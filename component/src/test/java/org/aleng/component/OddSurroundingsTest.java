package org.aleng.component;

import static org.aleng.component.Installation.BUILT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A cold start where the JVM alone would misbehave. */
@EnabledOnOs(OS.LINUX)
class OddSurroundingsTest {
    private static final String COUNT_INPUT = "-e 'Print((Import \"std/io\").ReadInput().length)'";

    @TempDir
    Path folder;

    @Test
    void aClosedInputIsEmptyAndAClosedOutputIsAnError() throws Exception {
        assertEquals(Result.success("0\n"), shell("aleng " + COUNT_INPUT + " <&-"));
        assertEquals(
                new Result(1, "", "aleng: cannot write the output: Bad file descriptor.\n"),
                shell("aleng -e 'Print(1)' >&-"));
    }

    @Test
    void aSmallAddressSpaceIsEnoughOrIsExplained() throws Exception {
        assertEquals(
                Result.success("null\n"),
                shell("ulimit -v 1000000; aleng -e 'Print((Import \"std/os\").Env(\"MALLOC_ARENA_MAX\"))'"));
        for (String script : List.of("ulimit -v 200000; aleng -e 1", "ulimit -v 1000000; aleng --max-memory 2g -e 1")) {
            Result run = shell(script);
            assertEquals(1, run.status());
            assertTrue(run.err().matches("aleng: .*\\(ulimit -v\\).*\n"), run.err());
        }
    }

    @Test
    void theUsersCollectorIsTaken() throws Exception {
        String log = " -Xlog:gc' aleng -e 1";
        assertTrue(shell("JAVA_TOOL_OPTIONS=-XX:+UseG1GC ALENG_JAVA_OPTS='" + log)
                .out()
                .contains("Using G1"));
        assertTrue(shell("JAVA_TOOL_OPTIONS=-XX:+UseG1GC ALENG_JAVA_OPTS='-XX:+UseParallelGC" + log)
                .out()
                .contains("Using Parallel"));
    }

    @Test
    void aSecondJvmForTheMemoryLimitKeepsTheDescriptors() throws Exception {
        assertEquals(Result.success("1\n"), shell("aleng --max-memory 65536k <(echo 'Print(1)')"));
    }

    @Test
    void aLinkOfAnyNameRunsTheCommandThatItLeadsTo() throws Exception {
        assertEquals(
                Result.success("3\n"),
                shell("ln -s \"$(command -v axe)\" lisp; PATH=$PWD lisp -e '(print (+ 1 2))'; rm lisp"));
    }

    @Test
    void theScriptStandsInWhereThereWasNoCompiler() throws Exception {
        ProcessBuilder command = BUILT.shell(folder, """
                mkdir bin; cp "$SCRIPT" bin/; ln -s "$BUILT"/{lib,runtime} .
                bin/aleng --max-memory 64m %s <&-; rm lib runtime
                """.formatted(COUNT_INPUT));
        command.environment().put("SCRIPT", Installation.CHECKOUT + "/component/src/main/dist/bin/aleng");
        command.environment().put("BUILT", BUILT.home().toString());
        assertEquals(Result.success("0\n"), Result.of(command));
    }

    private Result shell(String script) throws IOException, InterruptedException {
        return Result.of(BUILT.shell(folder, script));
    }
}
