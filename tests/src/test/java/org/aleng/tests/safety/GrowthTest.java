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

    @Test
    void changingCase() {
        check("changing case", 2_000, count -> "s = \"große İΣ \" * " + count + " s.Upper() s.Lower()");
    }

    private static void check(String name, int count, IntFunction<String> program) {
        // The first run loads the interpreter.
        bytesFor(program.apply(count));
        long once = bytesFor(program.apply(count));
        long tenfold = bytesFor(program.apply(count * 10));
        assertTrue(tenfold < 20 * once, name + ": " + once + " bytes, and " + tenfold + " for ten times the size");
    }

    private static long bytesFor(String program) {
        try (Context context = Context.newBuilder("aleng")
                .allowExperimentalOptions(true)
                .option("engine.Compilation", "false")
                .build()) {
            context.initialize("aleng");
            long bytes = THREADS.getCurrentThreadAllocatedBytes();
            context.eval("aleng", program);
            return THREADS.getCurrentThreadAllocatedBytes() - bytes;
        }
    }
}
