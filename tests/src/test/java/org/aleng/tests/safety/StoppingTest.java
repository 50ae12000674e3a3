package org.aleng.tests.safety;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.aleng.tests.compilation.CompilerLog;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.ResourceLimits;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyArray;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.graalvm.polyglot.proxy.ProxyIterator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The host can stop any script. None of these would end by itself, so the long waits only keep a failure from hanging. */
class StoppingTest {
    private static final int PATIENCE = 60;
    private static final int SMALL_STACK = 512 * 1024;

    private static final List<String> LOOPS = List.of(
            "While True End",
            "While True Continue End",
            "For i = 0 .. 1e18 End",
            "For i = 0 until 2000000000 For k = 0 until 2000000000 End End",
            "For x in endless End",
            "Fn Spin(n) If n > 0 Spin(n - 1) Spin(n - 1) End End Spin(100)",
            "Fn Dive() Try Dive() Catch e Dive() End End Dive()",
            "Fn Dive() Try Dive() Finally Dive() End End Dive()",
            "xs = Range(100000) xs.Map(Fn(x) xs.Map(Fn(y) xs.Sort(Fn(z) z End) End) End)",
            "While True Try While True End Catch e held = True Finally held = True While True End End End",
            "Class Slow Fn ToString() While True End End End Print([Slow()])");

    private static final List<String> WAITS = List.of(
            "time = Import \"std/time\" Try time.Sleep(1e9) Catch e held = True Finally held = True End",
            "Try Input() Catch e held = True End",
            "text = \"a\" * 2e7 text.Find(\"a\" * 5e6 + \"b\" + \"a\" * 5e6)",
            "Equals(bottomless(), bottomless())",
            "xs = Range(1e6) Range(1e6).Map(xs.Contains).Map(xs.Find)");

    private final CountDownLatch started = new CountDownLatch(1);
    private final CompilerLog log = new CompilerLog();
    private Context context;

    /** The two ways to stop a script from another thread. */
    enum Way {
        INTERRUPT,
        CANCEL
    }

    static List<String> loops() {
        return LOOPS;
    }

    static Stream<String> loopsAndWaits() {
        return Stream.concat(LOOPS.stream(), WAITS.stream());
    }

    @ParameterizedTest
    @MethodSource("loopsAndWaits")
    void anInterruptStopsTheScriptAndKeepsTheContext(String code) throws Exception {
        stop(Way.INTERRUPT, start(interpreting(), code));
    }

    @ParameterizedTest
    @MethodSource("loopsAndWaits")
    void closingCancelsTheScript(String code) throws Exception {
        stop(Way.CANCEL, start(interpreting(), code));
    }

    @ParameterizedTest
    @MethodSource("loops")
    void aStatementLimitEndsALoop(String code) throws Exception {
        FutureTask<PolyglotException> run = start(interpreting().resourceLimits(statements(2000)), code);
        assertTrue(run.get(PATIENCE, SECONDS).isResourceExhausted());
    }

    /** One of these limits falls in the deepest calls, where Truffle needs stack of its own to cancel the context. */
    @Test
    void aStatementLimitHoldsAtTheEndOfTheStack() throws Exception {
        for (int limit = 500; limit < 5000; limit += 151) {
            String code = "Fn Dive() Try Dive() Finally Dive() End End Dive()";
            FutureTask<PolyglotException> run = start(interpreting().resourceLimits(statements(limit)), code);
            assertTrue(run.get(PATIENCE, SECONDS).isCancelled(), run.get()::toString);
            closeContext();
        }
    }

    @ParameterizedTest
    @EnumSource
    void compiledLoopsStopToo(Way way) throws Exception {
        for (String loop : LOOPS.subList(0, 4)) {
            long before = log.compilationsOf(CompilerLog.ON_STACK_REPLACEMENT);
            FutureTask<PolyglotException> run = start(compiling(), loop);
            while (log.compilationsOf(CompilerLog.ON_STACK_REPLACEMENT) == before && !run.isDone()) {
                Thread.sleep(10);
            }
            Thread.sleep(20);
            stop(way, run);
            closeContext();
        }
    }

    @ParameterizedTest
    @MethodSource("emptyLoops")
    void aStatementLimitEndsACompiledLoop(String loop) throws Exception {
        FutureTask<PolyglotException> run = start(compiling().resourceLimits(statements(1_000_000)), loop);
        assertTrue(run.get(PATIENCE, SECONDS).isResourceExhausted());
        assertTrue(log.hasCompiled(CompilerLog.ON_STACK_REPLACEMENT), log::toString);
    }

    static List<String> emptyLoops() {
        return LOOPS.subList(0, 3);
    }

    private static ResourceLimits statements(long limit) {
        return ResourceLimits.newBuilder().statementLimit(limit, null).build();
    }

    private static Context.Builder interpreting() {
        return Context.newBuilder("aleng").option("engine.Compilation", "false");
    }

    private Context.Builder compiling() {
        return Context.newBuilder("aleng").options(CompilerLog.OPTIONS).logHandler(log);
    }

    private FutureTask<PolyglotException> start(Context.Builder builder, String code) throws Exception {
        context = builder.allowExperimentalOptions(true)
                .in(new PipedInputStream(new PipedOutputStream()))
                .build();
        context.getBindings("aleng").putMember("held", false);
        context.getBindings("aleng")
                .putMember(
                        "endless", ProxyIterator.from(Stream.generate(() -> 1).iterator()));
        context.getBindings("aleng").putMember("bottomless", (ProxyExecutable) arguments -> new Bottomless());
        context.getBindings("aleng").putMember("Started", (ProxyExecutable) arguments -> {
            started.countDown();
            return null;
        });
        FutureTask<PolyglotException> run = new FutureTask<>(
                () -> assertThrows(PolyglotException.class, () -> context.eval("aleng", "Started()\n" + code)));
        // An overflow takes time in proportion to the stack.
        Thread thread = new Thread(null, run, "script", SMALL_STACK);
        thread.setDaemon(true);
        thread.start();
        assertTrue(started.await(PATIENCE, SECONDS));
        return run;
    }

    private void stop(Way way, FutureTask<PolyglotException> run) throws Exception {
        // Lets the script get into its loop. A stop that came sooner would work as well, and prove less.
        Thread.sleep(60);
        if (way == Way.CANCEL) {
            context.close(true);
            assertTrue(run.get(PATIENCE, SECONDS).isCancelled(), run.get()::toString);
        } else {
            context.interrupt(Duration.ofSeconds(PATIENCE));
            assertTrue(run.get(PATIENCE, SECONDS).isInterrupted(), run.get()::toString);
            assertFalse(context.eval("aleng", "held").asBoolean());
            assertEquals(2, context.eval("aleng", "1 + 1").asInt());
        }
    }

    @AfterEach
    void closeContext() {
        context.close(true);
    }

    /** A list whose one item is always another such list. */
    private static final class Bottomless implements ProxyArray {
        @Override
        public Object get(long index) {
            return new Bottomless();
        }

        @Override
        public void set(long index, Value value) {
            throw new UnsupportedOperationException();
        }

        @Override
        public long getSize() {
            return 1;
        }
    }
}
