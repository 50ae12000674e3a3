package org.aleng.tests.safety;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.ManagementFactory;
import java.util.function.Supplier;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.Source;
import org.junit.jupiter.api.Test;

/** A closed context leaves nothing behind. */
class HeapTest {
    private static final int CONTEXTS = 10_000;

    /** Two hundred bytes left by each context would pass this. */
    private static final long NOISE = 2_000_000;

    private static final Source PROGRAM = Source.create("aleng", """
            math = Import "std/math"
            Class Crate
                Fn Init() Self.load = [0] * 1000 End
            End
            kept = {"crate": Crate(), "weigh": Fn() Len(kept.crate.load) End}
            Try Throw kept Catch e math.Max(1, e.value.weigh()) End
            """);

    @Test
    void onASharedEngine() {
        try (Engine engine = Engine.newBuilder("aleng")
                .allowExperimentalOptions(true)
                .option("engine.Compilation", "false")
                .build()) {
            staysFlat(() -> Context.newBuilder("aleng").engine(engine).build());
        }
    }

    @Test
    void eachWithItsOwnEngine() {
        staysFlat(() -> Context.create("aleng"));
    }

    private static void staysFlat(Supplier<Context> contexts) {
        run(contexts, 500);
        long before = liveBytes();
        run(contexts, CONTEXTS);
        long growth = liveBytes() - before;
        assertTrue(growth < NOISE, "The heap grew by " + growth + " bytes");
    }

    private static void run(Supplier<Context> contexts, int count) {
        for (int i = 0; i < count; i++) {
            try (Context context = contexts.get()) {
                assertEquals(1000, context.eval(PROGRAM).asInt());
            }
        }
    }

    /** Truffle drops its records of collected contexts when it next opens one. */
    private static long liveBytes() {
        System.gc();
        Context.create("aleng").close();
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
