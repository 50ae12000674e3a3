package org.aleng.tests.safety;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graalvm.polyglot.Context;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ten times the work allocates about ten times the memory, where copying at each step would take a hundred. */
class GrowthTest {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    @Test
    void parsing() {
        check(
                "parsing functions",
                500,
                count -> IntStream.range(0, count)
                        .mapToObj(i -> "Fn F" + i + "(x) y = [x, " + i + "] If x > 1 y[0] Else \"none\" End End\n")
                        .collect(Collectors.joining()));
    }

    @Test
    void appending() {
        check("appending", 100_000, count -> "xs = [] For i = 1 .. " + count + " Append(xs, i) End");
    }

    @Test
    void joining() {
        check("joining by +=", 30_000, count -> "s = \"\" For i = 1 .. " + count + " s += \"item \" + i End s.Code(0)");
        check("joining by Join", 30_000, count -> "Range(" + count + ").Join(\", \").Code(0)");
    }

    @Test
    void appendingToAStringThatIsRead() {
        for (String piece : List.of("x", "é", "€", "😀")) {
            check(
                    "appending " + piece,
                    5_000,
                    count -> "a = \"\" b = \"\" For i = 1 .. " + count + " If Not a.EndsWith(\"z\") a += \"" + piece
                            + "\" + i End b = b + \"" + piece + "\" + i + \" \" b[i] End");
        }
    }

    /** Comparing two texts of one length reads them, even in the languages that have no index. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            axe       | (let s "a") (let t "b") (for (let i 0) (< i COUNT) (++ i) (let s (concat s "item")) (let t (concat t "item")) (== s t))
            lns       | var s = "a" var t = "b" for var i = 0, i < COUNT, i++ do s += "item" t += "item" var same = s == t end
            cicinlang | var s = "a"; var t = "b"; for (var i = 0; i < COUNT; i = i + 1) { s = s + "item"; t = t + "item"; s == t; }
            """)
    void appendingInASisterLanguage(String language, String program) {
        check(language, "appending", 3_000, count -> program.replace("COUNT", Integer.toString(count)));
    }

    @Test
    void changingCase() {
        check("changing case", 2_000, count -> "s = \"große İΣ \" * " + count + " s.Upper() s.Lower()");
    }

    private static void check(String name, int count, IntFunction<String> program) {
        check("aleng", name, count, program);
    }

    private static void check(String language, String name, int count, IntFunction<String> program) {
        // The first run loads the interpreter.
        bytesFor(language, program.apply(count));
        long once = bytesFor(language, program.apply(count));
        long tenfold = bytesFor(language, program.apply(count * 10));
        assertTrue(tenfold < 20 * once, name + ": " + once + " bytes, and " + tenfold + " for ten times the size");
    }

    private static long bytesFor(String language, String program) {
        try (Context context = Context.newBuilder(language)
                .allowExperimentalOptions(true)
                .option("engine.Compilation", "false")
                .build()) {
            context.initialize(language);
            long bytes = THREADS.getCurrentThreadAllocatedBytes();
            context.eval(language, program);
            return THREADS.getCurrentThreadAllocatedBytes() - bytes;
        }
    }
}
