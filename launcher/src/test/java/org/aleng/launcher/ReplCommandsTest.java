package org.aleng.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.aleng.lang.builtins.Libraries;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplCommandsTest {
    @TempDir
    Path folder;

    @Test
    void helpGivesABuiltInsOwnText() {
        String out =
                repl(".help len\n.help m.Sqrt\n.help List.Find\n.help PI\n").out();
        String flowing = out.replaceAll("\\s+", " ");
        assertTrue(
                flowing.contains("also len " + Libraries.globals().find("Len").help()), out);
        assertTrue(
                flowing.contains(
                        "std/math " + Libraries.module("std/math").find("Sqrt").help()),
                out);
        assertTrue(out.contains("List.Find(") && !out.contains("String.Find("), out);
        assertTrue(out.contains("math.PI, in std/math\n"), out);
    }

    @Test
    void helpListsWhatItKnowsAndSuggests() {
        Run run = repl(".help\n.help String\n.help Prnt\n.help While\n.quit\n");
        for (String part : new String[] {".exit", " ParseNumber", "std/time", "StartsWith", "'Print'?", "a keyword"}) {
            assertTrue(run.out().contains(part), part + " in " + run.out());
        }
        assertEquals("There is no command .quit. Try .help.\n", run.err());
    }

    @Test
    void exitWorksInsideABlock() {
        assertEquals(Run.success("Aleng$ ...... Exiting...\n"), repl("If true\n.exit\nPrint(1)\n"));
    }

    @Test
    void anEchoAndAPromptStartOnANewLine() {
        assertEquals(Run.success("Aleng$ a\n2\nAleng$ b\nAleng$ \n"), repl("PrintRaw(\"a\") 4 / 2\nPrintRaw(\"b\")\n"));
    }

    @Test
    void anUnfinishedModuleIsAnErrorAndNotAnUnfinishedInput() throws IOException {
        Run.write(folder, "open.aleng", "If true\n");
        Run run = repl("Import \"open\"\n7\n");
        assertEquals("Aleng$ Aleng$ 7\nAleng$ \n", run.out());
        assertTrue(run.err().startsWith("SyntaxError"), run.err());
    }

    @Test
    void anErrorWhileShowingAValueIsReported() {
        Run run = repl("Class Odd Fn ToString() 1 / 0 End End\nOdd()\n7\n");
        assertEquals("Aleng$ Aleng$ Aleng$ 7\nAleng$ \n", run.out());
        assertTrue(run.err().startsWith("MathError"), run.err());
    }

    @Test
    void pipedTextMayBeUtf16WithAnyLineEnds() {
        byte[] input = "Input() + 1\ré\r\n.exit\n".getBytes(StandardCharsets.UTF_16);
        assertEquals(Run.success("Aleng$ \"é1\"\nAleng$ Exiting...\n"), Run.withInput(folder, input, "--repl"));
    }

    private Run repl(String input) {
        return Run.withInput(folder, input, "--repl");
    }
}
