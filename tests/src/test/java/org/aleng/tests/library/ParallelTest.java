package org.aleng.tests.library;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.ResourceLimits;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.io.IOAccess;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code std/parallel} as its host sees it: permissions, limits, stopping, and workers that race over shared code. */
class ParallelTest {
    private static final String WORK = """
            io = Import "std/io"
            os = Import "std/os"
            calls = 0
            Fn Count(unused) calls += 1 End
            Fn Same(x) x End
            Fn Run(program) os.Run([program]) End
            Fn Surroundings(unused) [os.Env("COLOUR"), os.Args, Input()] End
            Fn Spin(path) io.WriteFile(path, "") While True End End
            Fn Fill(size) [0] * size End
            Fn Text(size) ("x" * size).Upper() End
            Fn Hoard(unused) all = [] While True Append(all, [0] * 1000) End End
            Fn Talk(word) For i = 1 .. 300 PrintRaw(word) PrintRaw(" ") Print(word) End End
            """;

    @TempDir
    private Path folder;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    @BeforeEach
    void writeModule() throws IOException {
        Files.writeString(folder.resolve("work.aleng"), WORK);
    }

    private Context open(UnaryOperator<Context.Builder> settings) {
        Context context = settings.apply(Context.newBuilder("aleng")
                        .allowIO(IOAccess.ALL)
                        .allowCreateThread(true)
                        .currentWorkingDirectory(folder)
                        .out(out))
                .build();
        context.eval("aleng", """
                parallel = Import "std/parallel"
                work = Import "work"
                Fn Spread(items, function) parallel.Map(items, function, {"workers": 3}) End
                """);
        return context;
    }

    private static void assertFails(String part, Context context, String code) {
        String message = assertThrows(PolyglotException.class, () -> context.eval("aleng", code))
                .getMessage();
        assertTrue(message.contains(part), message);
    }

    @Test
    void withoutThreadsOneWorkerDoesAllInTurn() {
        try (Context context = open(builder -> builder.allowCreateThread(false))) {
            assertEquals(
                    "[[1, 2, 3, 4], 0]",
                    context.eval("aleng", "[Spread(Range(4), work.Count), work.calls]")
                            .toString());
        }
    }

    @Test
    void workersHaveTheCallersPermissionsAndOptions() {
        try (Context context = open(builder -> builder.option("aleng.MaxListLength", "50")
                .environment("COLOUR", "red")
                .arguments("aleng", new String[] {"a"}))) {
            assertFails("permission", context, "Spread([\"true\"], work.Run)");
            assertFails("LimitError", context, "Spread([1, 51], work.Fill)");
            assertEquals(
                    "[[\"red\", [\"a\"], null]]",
                    context.eval("aleng", "Spread([0], work.Surroundings)").toString());
        }
    }

    @Test
    void theMemoryLimitHoldsForWorkersAndForTheirResults() {
        for (String call : List.of("Spread([0, 0], work.Hoard)", "Spread([100000] * 1000, work.Text)")) {
            try (Context context = open(builder -> builder.option("aleng.MaxMemory", "4m"))) {
                assertFails("MaxMemory", context, "Try " + call + " Catch e 0 End");
            }
        }
    }

    @Test
    void aHostsCollectionsAreCopiedAndItsObjectsRefused() {
        try (Context context = open(builder -> builder.allowHostAccess(HostAccess.ALL))) {
            context.getBindings("aleng").putMember("items", List.of(Map.of("a", new int[] {1}), new Object()));
            assertEquals(
                    "[{\"a\": [1]}]",
                    context.eval("aleng", "Spread(items.Slice(0, 1), work.Same)")
                            .toString());
            assertFails("Cannot copy", context, "Spread(items, work.Same)");
        }
    }

    @Test
    void aModuleThatHasChangedIsNotRunInItsPlace() throws IOException {
        try (Context context = open(builder -> builder)) {
            Files.writeString(folder.resolve("work.aleng"), WORK.replace("calls += 1", "calls += 2"));
            assertFails("has changed", context, "Spread([0], work.Count)");
        }
    }

    @Test
    void linesDoNotInterleave() {
        try (Context context = open(builder -> builder)) {
            context.eval("aleng", "Spread([\"a\", \"b\", \"c\"], work.Talk)");
        }
        assertEquals(
                Map.of("a a", 300L, "b b", 300L, "c c", 300L),
                out.toString(UTF_8).lines().collect(Collectors.groupingBy(line -> line, Collectors.counting())));
    }

    private interface Stop {
        void apply(Context context) throws Exception;
    }

    /** Gives what the evaluation has thrown, once all of its workers have ended. */
    private PolyglotException stopped(Context context, Stop stop) throws Exception {
        FutureTask<Value> run =
                new FutureTask<>(() -> context.eval("aleng", "Spread([\"a\", \"b\", \"c\"], work.Spin)"));
        Thread caller = new Thread(new ThreadGroup("job"), run);
        caller.start();
        while (!run.isDone() && !Stream.of("a", "b", "c").map(folder::resolve).allMatch(Files::exists)) {
            Thread.sleep(5);
        }
        Thread[] threads = new Thread[8];
        int count = caller.isAlive() ? caller.getThreadGroup().enumerate(threads) : 0;
        stop.apply(context);
        Throwable thrown = assertThrows(ExecutionException.class, run::get).getCause();
        for (Thread thread : Arrays.copyOf(threads, count)) {
            if (thread.getName().equals("aleng-worker")) {
                thread.join();
            }
        }
        return assertInstanceOf(PolyglotException.class, thrown);
    }

    @Test
    void anInterruptEndsTheWorkersAndLeavesTheContext() throws Exception {
        try (Context context = open(builder -> builder)) {
            assertTrue(stopped(context, running -> running.interrupt(Duration.ZERO))
                    .isInterrupted());
            assertEquals(
                    "[1, 2]", context.eval("aleng", "Spread([1, 2], work.Same)").toString());
        }
    }

    @Test
    void closingEndsTheWorkers() throws Exception {
        assertTrue(stopped(open(builder -> builder), running -> running.close(true))
                .isCancelled());
    }

    @Test
    void workersCountAgainstTheStatementLimit() throws Exception {
        ResourceLimits limits =
                ResourceLimits.newBuilder().statementLimit(100_000, null).build();
        assertTrue(stopped(open(builder -> builder.resourceLimits(limits)), running -> {})
                .isResourceExhausted());
    }

    /** Each round has fresh code, whose fields, lists and variables all workers widen at once, in different orders. */
    @Test
    void workersSpecialiseSharedCodeAtTheSameTime() throws IOException {
        String module = """
                SAMPLES = [1, 0.5, "s", True, [1], 2 ^ 40, Null]
                Class Box Fn Init(a, b) Self.a = a Self.b = b End Fn Get() Self.b End End
                Class Crate Extends Box Fn Get() [Super.Get()] End End
                Fn Rest($all) all End
                Fn Mix(n)
                    seen = []
                    For i = 0 until 30
                        x = SAMPLES[(n + i) % 7]
                        y = SAMPLES[(n * i) % 7]
                        record = {"xROUND": x, "y": y}
                        record.z = i
                        record.y = x
                        box = [Box, Crate][(n + i) % 2](x, y)
                        box.a = y
                        For part in [[x], "ab", record][(n + i) % 3] x = part End
                        Append(seen, [record, box.a, box.Get(), Rest(x, y)])
                    End
                    ToString(seen)
                End
                """;
        try (Context context = open(builder -> builder)) {
            for (int round = 0; round < Integer.getInteger("rounds", 15); round++) {
                Files.writeString(folder.resolve("race" + round + ".aleng"), module.replace("ROUND", "" + round));
                String check = "race = Import \"race" + round + "\"\n"
                        + "Equals(parallel.Map(Range(14), race.Mix, {\"workers\": 7}), Range(14).Map(race.Mix))";
                assertTrue(context.eval("aleng", check).asBoolean(), "round " + round);
            }
        }
    }
}
