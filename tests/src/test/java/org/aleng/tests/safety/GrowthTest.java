package org.aleng.tests.safety;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graalvm.polyglot.Context;
import org.junit.jupiter.api.Test;

/**
 * Ten times the work allocates about ten times the memory, where copying at each step would take a hundred. With
 * {@code -Dgrowth=10} the sizes are that many times as large, and the times are printed, which no test asserts.
 */
class GrowthTest {
    private static final int SCALE = Integer.getInteger("growth", 1);
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private record Cost(long bytes, long milliseconds) {}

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

    private static void check(String name, int count, IntFunction<String> program) {
        String small = program.apply(count * SCALE);
        String large = program.apply(count * SCALE * 10);
        // The first runs load and compile the interpreter.
        cost(SCALE > 1 ? large : small);
        Cost once = cost(small);
        Cost tenfold = cost(large);
        String figures = name + ", " + count * SCALE + ": " + once + ", and for ten times that " + tenfold;
        if (SCALE > 1) {
            System.out.println(figures);
        }
        assertTrue(tenfold.bytes < 20 * once.bytes, figures);
    }

    private static Cost cost(String program) {
        try (Context context = Context.newBuilder("aleng")
                .allowExperimentalOptions(true)
                .option("engine.Compilation", "false")
                .build()) {
            context.initialize("aleng");
            long bytes = THREADS.getCurrentThreadAllocatedBytes();
            long start = System.nanoTime();
            context.eval("aleng", program);
            return new Cost(THREADS.getCurrentThreadAllocatedBytes() - bytes, (System.nanoTime() - start) / 1_000_000);
        }
    }
}
