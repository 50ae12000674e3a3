package org.aleng.tests.memory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code MaxMemory} counts and what it does not, and what a context is like after it has been passed. */
class MemoryLimitTest {
    private static final String HOARD = "xs = [] While True Append(xs, Range(100)) End";

    private static Context.Builder limited(String size) {
        return Context.newBuilder("aleng").option("aleng.MaxMemory", size).allowHostAccess(HostAccess.ALL);
    }

    private static PolyglotException assertRefused(Runnable script) {
        PolyglotException e = assertThrows(PolyglotException.class, script::run);
        assertTrue(e.getMessage().contains("the option aleng.MaxMemory"), e.getMessage());
        return e;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "For i = 1 .. 2000 garbage = [i] * 100000 End",
                "kept = Range(900000) For i = 1 .. 100000 garbage = Range(100) End",
                "row = Range(500000) grid = [row] * 1000",
                "flags = [True] * 3500000",
                "text = \"x\" * 1000000 copies = [text] * 1000",
                "For i = 1 .. 20 ring = [Range(500000)] Append(ring, ring) ring = Null End"
            })
    void garbageAndSharedDataDoNotCount(String code) {
        try (Context context = limited("4m").build()) {
            assertEquals(1, context.eval("aleng", code + "\n1").asInt());
        }
    }

    @Test
    void theErrorHasItsPlaceAndTheContextStartsAfresh() {
        try (Context context = limited("4m").build()) {
            context.eval("aleng", "Const KEPT = 1 math = Import \"std/math\"");
            PolyglotException e = assertRefused(() -> context.eval("aleng", "\nTry [0] * 2000000 Catch e 0 End"));
            assertEquals(
                    "MemoryError: The script needs more than the 4 MB of memory that the option aleng.MaxMemory allows.",
                    e.getMessage());
            assertEquals(2, e.getSourceLocation().getStartLine());
            assertEquals(Set.of(), context.getBindings("aleng").getMemberKeys());
            assertEquals(
                    2,
                    context.eval("aleng", "math = Import \"std/math\" math.Max(1, 2)")
                            .asInt());
        }
    }

    @Test
    void smallEvaluationsAddUp() {
        try (Context context = limited("1m").build()) {
            assertRefused(
                    () -> IntStream.range(0, 1000).forEach(i -> context.eval("aleng", "x" + i + " = Range(2000) 0")));
        }
    }

    @Test
    void soDoSmallCallsFromAnyThread() {
        try (Context context = limited("1m").build()) {
            Value add = context.eval("aleng", "xs = [] Fn() Append(xs, Range(2000)) 0 End");
            assertRefused(() -> IntStream.range(0, 20_000).forEach(i -> add.execute()));

            Value hoard = context.eval("aleng", "Fn() " + HOARD + " End");
            CompletableFuture.runAsync(() -> assertRefused(hoard::execute)).join();
        }
    }

    @Test
    void aHostThatSwallowsTheErrorDoesNotSaveTheScript() {
        try (Context context = limited("1m").build()) {
            context.getBindings("aleng").putMember("Quietly", (ProxyExecutable)
                    arguments -> assertRefused(arguments[0]::execute).getMessage());
            assertRefused(() -> context.eval("aleng", "Quietly(Fn() " + HOARD + " End) While True End"));
        }
    }

    @Test
    void whatTheHostOrAnotherContextHoldsDoesNotCount() {
        try (Engine engine = Engine.create("aleng");
                Context small = limited("1m").engine(engine).build();
                Context large = limited("64m").engine(engine).build()) {
            small.getBindings("aleng").putMember("lent", new int[4_000_000]);
            Value churn = small.eval("aleng", "Fn() For i = 1 .. 200 garbage = [i] * 50000 End Len(lent) End");
            large.getBindings("aleng").putMember("Churn", (ProxyExecutable)
                    arguments -> churn.execute().asInt());
            assertEquals(
                    6_000_000,
                    large.eval("aleng", "Fn() mine = Range(2000000) Churn() + Len(mine) End()")
                            .asInt());
        }
    }

    /** The JIT keeps these frames in registers, where only JVMCI finds them. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Fn Run(n) head = Null For i = 0 .. n head = [head, i] End 0 End For i = 1 .. 300 Run(5) End Run(2e6)",
                "Fn() head = Null For i = 0 .. 2.2e6 If i % 2 == 0 And i < 2e5 head = Null Else head = [head, i] End End 0 End()"
            })
    void theVariablesOfCompiledCodeCount(String code) {
        try (Context context = limited("4m")
                .allowExperimentalOptions(true)
                .option("engine.BackgroundCompilation", "false")
                .option("engine.MultiTier", "false")
                .option("engine.SingleTierCompilationThreshold", "100")
                .build()) {
            assertRefused(() -> context.eval("aleng", code));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "32", "0", "-1m", "1.5g", "lots", "99999999999999999999g"})
    void theOptionRefusesWhatIsNoSize(String size) {
        assertTrue(assertThrows(
                        IllegalArgumentException.class,
                        () -> limited(size).build().initialize("aleng"))
                .getMessage()
                .contains("such as 512k"));
    }

    @Test
    void aSharedEngineForgetsTheNamesOfScriptsThatHavePassed() {
        try (Engine engine = Engine.create("aleng");
                Context lasting = Context.newBuilder("aleng").engine(engine).build()) {
            lasting.eval(
                    Source.newBuilder("aleng", "kept = 7", "kept").cached(false).buildLiteral());
            long settled = 0;
            for (int round = 0; round < 6; round++) {
                for (int script = 0; script < 20; script++) {
                    try (Context context =
                            Context.newBuilder("aleng").engine(engine).build()) {
                        String stem = "name" + round + "_" + script + "_";
                        IntStream.range(0, 1000)
                                .forEach(i -> context.getBindings("aleng").putMember(stem + i, i));
                        assertEquals(999, context.eval("aleng", stem + 999).asInt());
                    }
                }
                System.gc();
                settled = round == 1 ? usedHeap() : settled;
            }
            assertTrue(usedHeap() - settled < 6 << 20, "The heap grew by " + (usedHeap() - settled) + " bytes");
            assertEquals(Set.of("kept"), lasting.getBindings("aleng").getMemberKeys());
            assertEquals(7, lasting.eval("aleng", "kept").asInt());
        }
    }

    private static long usedHeap() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
