package org.aleng.component;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The REPL and the debugger as a person at a terminal meets them. */
class TerminalTest {
    private static final String PROMPT = "Aleng\\$ ";
    private static final String DEBUG = "debug> ";
    private static final String CTRL_C = "\3";
    private static final String CTRL_D = "\4";
    private static final String UP = "\33[A";
    private static final String LEFT = "\33OD";
    private static final String ENDLESS = "Print(\"g\" + \"o\") While true total += 1 End\r";
    private static final Pattern COLOUR = Pattern.compile("\\e\\[([0-9]+;)*[349][0-8][;m]");

    @TempDir
    Path folder;

    @Test
    void theReplEditsCompletesStopsAndRemembers() throws Exception {
        try (PseudoTerminal repl = new PseudoTerminal(folder, Map.of(), "stty cols 90 rows 30; exec aleng --repl")) {
            repl.type("", "^" + PROMPT + "$");
            repl.type("total = 4\r", "4\n" + PROMPT);
            repl.type("tot\t * 12" + LEFT + "0\r", "\n408\n" + PROMPT);
            repl.type("word = \"é!\\\\\"\r", "\n" + PROMPT);
            repl.type("word.Up\t()\r", "\n\"É!\\\\\\\\\"\n" + PROMPT);
            repl.type("If total > 0\r", "\n\\.{6} ");
            repl.type("\tPrint(total + 1)\rEnd\r", "\n5\n" + PROMPT);
            repl.type(UP + "\r", "\n5\n" + PROMPT);
            repl.type("If dropped\r", "\n\\.{6} ");
            repl.type(CTRL_C, PROMPT);
            repl.type("total += 1 " + ENDLESS, "\ngo\n");
            repl.type(CTRL_C, "\nInterrupted.\n" + PROMPT);
            repl.type("total > 4\r", "\ntrue\n" + PROMPT);
            repl.type("Input(\"100\" + \"% who? \") + \"!\"\r", "100% who\\? 100% who\\? ");
            repl.type("Ada\r", "\n\"Ada!\"\n" + PROMPT);
            repl.type("Input(\"a\" + \"gain? \")\r", "again\\? again\\? ");
            repl.type(CTRL_C, "Interrupted.\n" + PROMPT);
            repl.type("6 * 7\r", "\n42\n" + PROMPT);
            assertTrue(COLOUR.matcher(repl.raw()).find());
            repl.type(CTRL_D, "");
            assertEquals(0, repl.status());
        }
        // This terminal has no size.
        try (PseudoTerminal repl = new PseudoTerminal(folder, Map.of("NO_COLOR", "1"), "exec aleng --repl")) {
            repl.type("", "^" + PROMPT + "$");
            repl.type(UP + "\r", "\n42\n" + PROMPT);
            repl.type("If \"a\" Is\t", "IsString");
            repl.type(CTRL_C, PROMPT);
            repl.type(".exit\r", "\nExiting...\n");
            assertFalse(COLOUR.matcher(repl.raw()).find(), repl.raw());
            assertEquals(0, repl.status());
        }
    }

    @Test
    void ctrlCWorksInADumbTerminalToo() throws Exception {
        try (PseudoTerminal repl = new PseudoTerminal(folder, Map.of("TERM", "dumb"), "exec aleng --repl")) {
            repl.type("", "^" + PROMPT + "$");
            repl.type("total = 1 " + ENDLESS, "\ngo\n");
            repl.type(CTRL_C, "Interrupted.\n" + PROMPT);
            repl.type("total > 0\r", "\ntrue\n" + PROMPT);
            assertFalse(repl.raw().contains("\33"), repl.raw());
        }
    }

    @Test
    void aLimitGivesTheTerminalItsModesBack() throws Exception {
        // No history can be kept below a file.
        Map<String, String> environment = Map.of("XDG_STATE_HOME", "/dev/null");
        String command = "aleng --timeout 1 --repl; stty -a";
        try (PseudoTerminal repl = new PseudoTerminal(folder, environment, command)) {
            repl.type("", "out of time.* icanon .*echo ");
        }
    }

    @Test
    void ctrlCPausesTheDebuggersProgramAndCutsAWatchShort() throws Exception {
        Files.writeString(folder.resolve("spin.aleng"), """
                Fn Spin(start)
                    Print("go")
                    While true
                        start += 1
                    End
                End
                Spin(1)
                """);
        try (PseudoTerminal debugger = new PseudoTerminal(folder, Map.of(), "exec aleng -d")) {
            debugger.type("", "^" + DEBUG + "$");
            debugger.type("loa\t sp\t\r", "Loaded spin.aleng.\n" + DEBUG);
            debugger.type("run\r", "\ngo\n");
            debugger.type(CTRL_C, "\nStopped at spin.aleng:[34], in Spin\n.*" + DEBUG);
            debugger.type("w Spin(0)\r", "\ngo\n");
            debugger.type(CTRL_C, "Spin\\(0\\) = <.*" + DEBUG);
            debugger.type("w start > 0\r", " = true\n" + DEBUG);
            debugger.type("s\r", "\nStopped at spin.aleng:4.*" + DEBUG);
            debugger.type("exit\r", "");
            assertEquals(0, debugger.status());
        }
    }

    @Test
    void aPipeLoadsNoJline() throws Exception {
        Result result =
                Result.of(Installation.BUILT.shell(folder, "echo 1 | ALENG_JAVA_OPTS=-Xlog:class+load aleng --repl"));
        assertTrue(result.out().contains("org.aleng.launcher.repl.Repl "), result.err());
        assertFalse(result.out().contains("org.jline."));
    }
}
