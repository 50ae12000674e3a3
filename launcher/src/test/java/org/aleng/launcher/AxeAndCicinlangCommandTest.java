package org.aleng.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.aleng.launcher.options.Commands;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The {@code axe} and {@code cicinlang} commands. */
class AxeAndCicinlangCommandTest {
    @TempDir
    Path folder;

    private Run typing(String input, String command, String... arguments) {
        return Run.withInput(
                folder, input, Commands.translate(command, List.of(arguments)).toArray(new String[0]));
    }

    @Test
    void eachRunsAFileOfAnyName() throws IOException {
        Run.write(folder, "a.txt", "(print (/ 9 2)) 5");
        Run.write(folder, "c.txt", "print(input_num('n? ') / 2); 5;");
        assertEquals(Run.success("4\n"), typing("", "axe", "a.txt"));
        assertEquals(Run.success("n? 4.5\n"), typing("9\n", "cicinlang", "c.txt"));
    }

    @Test
    void axeEchoesEveryValueAndOutlivesErrors() {
        Run run = typing("(let n 2.0)\n(fn f (a)\n(concat a\n\"!\"))\n(f \"x\")\n(/ 1 0)\n(print n)\nexit\n1\n", "axe");
        assertEquals(
                List.of("=> 2", "=> <function(a)>", "=> \"x!\"", "2", "=> null", "Goodbye!"),
                run.out()
                        .lines()
                        .skip(3)
                        .map(line -> line.replaceAll("^(axe> |\\.+ )+", ""))
                        .toList());
        assertTrue(run.err().startsWith("MathError: Division by zero."), run.err());
        assertEquals(0, run.status());
    }

    @Test
    void axeTakesHelpAndQuit() {
        String out = typing("help\nquit\n", "axe").out();
        assertTrue(out.contains("concat get len") && out.endsWith("axe> Goodbye!\n"), out);
    }

    @Test
    void cicinlangEchoesOnlyBareExpressions() {
        Run run = typing("var n = 1\nvar f = (a) {\nreturn a / n;\n}\nn = 4\nf(8)\n", "cicinlang");
        assertEquals("2.0", run.out().replaceAll("cicinlang> |\\.+ ", "").strip());
        assertEquals("", run.err());
    }

    @Test
    void cicinlangTakesAnElseOnItsOwnLine() {
        Run run = typing("""
                if (1) {
                    print("a");
                }
                else
                {
                    print("not a");
                }
                if (0) { print("not b"); }

                # Or else:
                elif (1) { print("b"); }
                else { print("not b"); }
                if (1) { print(input_str("")); }
                c
                if (1) { print("d"); }
                """, "cicinlang");
        assertEquals("a\nb\nc\nd", run.out().replaceAll("cicinlang> |\\.+ ", "").strip());
        assertEquals("", run.err());
    }
}
