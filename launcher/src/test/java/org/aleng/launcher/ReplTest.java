package org.aleng.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplTest {
    @TempDir
    Path folder;

    @Test
    void onlyABareExpressionIsEchoed() {
        assertEquals(
                Run.success("Aleng$ Aleng$ 6\nAleng$ 5\nAleng$ Aleng$ Exiting...\n"),
                repl("x = 5\nx + 1\nPrint(x)\n\n.exit\nPrint(0)\n"));
    }

    @Test
    void aBlockGoesOnUntilItCloses() {
        assertEquals(
                Run.success("Aleng$ ...... ...... ...... Aleng$ 8\nAleng$ \n"),
                repl("Fn Twice(n)\n\n    n * 2\nEnd\nTwice(4)"));
    }

    @Test
    void anErrorKeepsTheVariables() {
        Run run = repl("x = 2\nx / 0\nx = )\nx\n");
        assertEquals(0, run.status());
        assertTrue(run.out().endsWith("Aleng$ 2\nAleng$ \n"), run.out());
        assertTrue(run.err().contains("MathError") && run.err().contains("SyntaxError"), run.err());
    }

    @Test
    void inputTakesOneLineAndLeavesTheRest() {
        assertEquals(Run.success("Aleng$ Aleng$ Ada\nAleng$ \n"), repl("name = Input()\nAda\nPrint(name)\n"));
    }

    @Test
    void aBlockLeftOpenIsReported() {
        Run run = repl("If true\nPrint(1)\n");
        assertEquals(1, run.status());
        assertTrue(run.err().startsWith("SyntaxError"), run.err());
    }

    @Test
    void exitEndsIt() {
        assertEquals(new Run(3, "Aleng$ ", ""), repl("Exit(3)\nPrint(1)\n"));
    }

    @Test
    void pipedWindowsTextReadsLikeCleanText() {
        assertEquals(Run.success("Aleng$ é\nAleng$ Exiting...\n"), repl("\uFEFFPrint(\"é\")\r\n.exit\r\n"));
    }

    @Test
    void stringsAreQuotedAndTheLastValueIsKept() {
        assertEquals(
                Run.success("Aleng$ \"1\\n\"\nAleng$ 2\nAleng$ Aleng$ 0\nAleng$ 6\nAleng$ 6\nAleng$ true\nAleng$ \n"),
                repl("\"1\\n\"\nLen(_)\nx = 3\nPrint(0)\n_ * x\nExact(_)\nIsExact(_)\n"));
    }

    @Test
    void anOpenChoicePatternOrStringGoesOn() {
        Run run = repl("True ?\n1n :\n2\n[a,\n$b] = [1, 2]\nNull ??\nb\n@'\\d\n'\n");
        assertEquals(
                "1\n[2]\n\"\\\\d\\n\"",
                run.out().replaceAll("Aleng\\$ |\\.+ ", "").strip());
        assertEquals("", run.err());
    }

    private Run repl(String input) {
        return Run.withInput(folder, input, "--repl");
    }

    @Test
    void anOpenInterpolationGoesOnButAForgottenBraceDoesNot() {
        Run run = repl("$\"a {[1,\n2]} b\"\n$\"{1\"\n3\n");
        assertEquals("Aleng$ ...... \"a [1, 2] b\"\nAleng$ Aleng$ 3\nAleng$ \n", run.out());
        assertTrue(run.err().contains("This '{' is never closed."), run.err());
    }
}
