package org.aleng.tests.dialects;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.ResourceLimits;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** What a Java host gets from Alang and lns: their functions and values, and its own control over them. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class AlangAndLnsHostTest {
    private final Engine engine = Engine.create();

    @AfterAll
    void closeEngine() {
        engine.close();
    }

    private Context.Builder builder() {
        return Context.newBuilder().engine(engine).out(OutputStream.nullOutputStream());
    }

    private static void assertFails(String start, Context context, String language, String code) {
        String message = assertThrows(PolyglotException.class, () -> context.eval(language, code))
                .getMessage();
        assertTrue(message.startsWith(start), message);
    }

    @Test
    void callsAlangRoutines() {
        try (Context context = builder().build()) {
            Value bindings = context.getBindings("alang");
            bindings.putMember("seen", 10);
            Value main = context.eval("alang", """
                    Routine Halve(n)
                        Set seen = seen + 1
                        Return n / 2
                    EndRoutine
                    Routine Main()
                        Array cells[2]
                        Set cells[2] = "b"
                        Return cells
                    EndRoutine
                    """);
            assertEquals(List.of(0L, "b"), List.of(main.as(Object[].class)));
            assertEquals(3, bindings.getMember("Halve").execute(7).asInt());
            assertEquals(3.5, bindings.getMember("Halve").execute(7.0).asDouble());
            assertEquals(12, bindings.getMember("seen").asInt());
        }
    }

    @Test
    void callsLnsFunctions() {
        try (Context context =
                Context.newBuilder().allowHostAccess(HostAccess.ALL).build()) {
            context.eval("lns", """
                    function pack(sizes, names)
                        var box = map()
                        box[names["first"]] = sizes[1] / 2
                        return box
                    end
                    """);
            Value box = context.getBindings("lns").getMember("pack").execute(List.of(1, 5L), Map.of("first", "lid"));
            assertEquals(Map.of("lid", 2.5), box.as(Map.class));
            assertEquals("{\"lid\" : 2.5}", box.toString());
            assertEquals("map", box.getMetaObject().getMetaSimpleName());
        }
    }

    @Test
    void anAlangInputIsAnyStatementAndEndsItsLine() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Context context = builder().out(out).build()) {
            for (String input : List.of("Routine Bump()\nSet n = 2\nEndRoutine", "Set n = 1", "Bump()", "Print n")) {
                context.eval(Source.newBuilder("alang", input, "input")
                        .interactive(true)
                        .buildLiteral());
            }
            assertEquals("2\n", out.toString(UTF_8));
        }
    }

    @Test
    void onlyUnfinishedTextIsIncomplete() {
        try (Context context = builder().build()) {
            Map<String, List<String>> unfinished = Map.of(
                    "alang", List.of("If(True)\n", "Routine F()\n    While(True)\n", "Print (1 +\n"),
                    "lns", List.of("if true then\n", "context c\nfunction f()\n", "println(1,\n", "/* a"));
            unfinished.forEach((id, texts) -> texts.forEach(text -> assertTrue(isIncomplete(context, id, text), text)));
            assertFalse(isIncomplete(context, "alang", "EndIf\n"));
            assertFalse(isIncomplete(context, "lns", "end\n"));
        }
    }

    private static boolean isIncomplete(Context context, String language, String text) {
        return assertThrows(PolyglotException.class, () -> context.parse(language, text))
                .isIncompleteSource();
    }

    @Test
    void permissiveContextsShareNoCodeWithStrictOnes() {
        try (Context lax = builder().option("lns.Permissive", "true").build();
                Context strict = builder().build()) {
            assertTrue(lax.eval("lns", "absent").isNull());
            assertFails("NameError", strict, "lns", "absent");
        }
    }

    @Test
    void lnsGetsNoFilesOrProcessesUnasked() {
        try (Context context = builder().build()) {
            assertFails("IOError: A command cannot be run without permission", context, "lns", "call(\"true\")");
            assertFails("ImportError: The module 'a.lns' cannot be loaded without", context, "lns", "use \"a.lns\"");
        }
    }

    @Test
    void sizeLimitsHold() {
        Context.Builder small = builder();
        for (String id : List.of("alang", "lns")) {
            small.option(id + ".MaxStringLength", "100").option(id + ".MaxListLength", "100");
        }
        try (Context context = small.build()) {
            assertFails("LimitError", context, "alang", "Set s = \"a\"\nWhile(True)\n\tSet s = s + s\nEndWhile");
            assertFails("LimitError", context, "alang", "Array a[101]");
            assertFails("LimitError", context, "alang", "Array a[100]\nPrint a");
            assertFails("LimitError", context, "lns", "var s = \"a\" while true do s += s end");
            assertFails("LimitError", context, "lns", "var m = map() for var i = 0,, i++ do m[i] = i end");
            assertFails("LimitError", context, "lns", "println(m)");
        }
    }

    @Test
    void deepTextIsRefusedAndLongTextRuns() {
        try (Context context = builder().build()) {
            for (String id : List.of("alang", "lns")) {
                assertFails("SyntaxError: The code nests", context, id, "(".repeat(50_000) + "1");
                assertFails("SyntaxError: The code nests", context, id, "2" + " ^ 1".repeat(50_000));
                assertEquals(
                        20_000, context.eval(id, "0" + " + 1".repeat(20_000)).asInt());
            }
            assertFails("SyntaxError: The code nests", context, "lns", "begin ".repeat(50_000));
        }
    }

    @Test
    void aStatementLimitEndsAnEmptyLoop() {
        Map.of("alang", "While(True)\nEndWhile", "lns", "for ,, do begin end end")
                .forEach((id, code) -> {
                    ResourceLimits limit = ResourceLimits.newBuilder()
                            .statementLimit(1000, null)
                            .build();
                    Context context = Context.newBuilder().resourceLimits(limit).build();
                    assertTrue(assertThrows(PolyglotException.class, () -> context.eval(id, code))
                            .isResourceExhausted());
                    context.close(true);
                });
    }

    @Test
    void theHostCancelsLoopsAndWaits() throws InterruptedException {
        assertCancels("alang", "Call started()\nWhile(True)\nEndWhile");
        assertCancels("lns", "started() while true do end");
        assertCancels("lns", "started() sleep(1 / 0)");
        assertCancels("lns", "started() call(\"exec sleep 600\")");
    }

    private void assertCancels(String language, String code) throws InterruptedException {
        Context context = builder().allowCreateProcess(true).build();
        CountDownLatch started = new CountDownLatch(1);
        context.getBindings(language).putMember("started", (ProxyExecutable) arguments -> {
            started.countDown();
            return null;
        });
        CompletableFuture<PolyglotException> ending = CompletableFuture.supplyAsync(
                () -> assertThrows(PolyglotException.class, () -> context.eval(language, code)));
        started.await();
        context.close(true);
        assertTrue(ending.join().isCancelled(), code);
    }
}
