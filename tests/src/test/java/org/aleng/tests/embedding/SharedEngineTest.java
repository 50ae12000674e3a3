package org.aleng.tests.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.aleng.tests.compilation.CompilerLog;
import org.aleng.tests.scripts.Checkout;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Many contexts, and many threads. */
class SharedEngineTest {
    private static final int THREADS = 4;

    private final Engine engine = Engine.newBuilder("aleng")
            .allowExperimentalOptions(true)
            .option("engine.Compilation", "false")
            .build();
    private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);

    private static Context open(Engine engine) {
        return Context.newBuilder("aleng").engine(engine).build();
    }

    @AfterEach
    void close() {
        threads.shutdown();
        engine.close(true);
    }

    @Test
    void contextsShareCompiledCode() {
        Source source = Source.create("aleng", "Fn Scale(x) x * factor End Scale");
        CompilerLog log = new CompilerLog();
        try (Engine compiling = Engine.newBuilder("aleng")
                .allowExperimentalOptions(true)
                .options(CompilerLog.OPTIONS)
                .logHandler(log)
                .build()) {
            for (int factor = 1; factor <= 5; factor++) {
                try (Context context = open(compiling)) {
                    context.getBindings("aleng").putMember("factor", factor);
                    Value scale = context.eval(source);
                    for (int x = 0; x < 600; x++) {
                        assertEquals(x * factor, scale.execute(x).asInt());
                    }
                }
                assertEquals(1, log.compilationsOf("Scale"), log::toString);
            }
        }
    }

    @Test
    void contextsShareNoState() {
        Source source = Source.create("aleng", "Class Pile End Const pile = [] Fn Add(x) Append(pile, x) End Add");
        Context first = open(engine);
        Context second = open(engine);
        first.eval(source).execute(1);
        assertEquals("[2]", second.eval(source).execute(2).toString());

        first.eval("aleng", "secret = 1 Len = 2 math = Import \"std/math\" math.Mine = 3");
        assertEquals(Set.of("Pile", "pile", "Add"), second.getBindings("aleng").getMemberKeys());
        assertThrows(PolyglotException.class, () -> second.eval("aleng", "secret"));
        assertEquals(1, second.eval("aleng", "Len(pile)").asInt());
        assertFalse(second.eval("aleng", "Has(Import \"std/math\", \"Mine\")").asBoolean());
    }

    @Test
    void anInteractiveSourceMeansWhatEachContextsGlobalsMakeIt() {
        Source input = Source.newBuilder("aleng", "Fn Set() level = 2 End Set()", "input")
                .interactive(true)
                .buildLiteral();
        for (boolean declared : List.of(true, false, true)) {
            Context context = Context.newBuilder("aleng")
                    .engine(engine)
                    .option("aleng.Echo", "false")
                    .build();
            if (declared) {
                context.eval("aleng", "level = 1");
            }
            context.eval(input);
            assertEquals(
                    declared ? "2" : "null",
                    String.valueOf(context.getBindings("aleng").getMember("level")));
        }
    }

    @Test
    void aValueMayVisitAnotherContext() {
        Context home = open(engine);
        Context away = open(engine);
        away.getBindings("aleng")
                .putMember("visitor", home.eval("aleng", "n = 1 visitor = {\"N\": Fn() n End, \"xs\": [1]}"));
        assertEquals(
                "[1, [1, 2]]",
                away.eval("aleng", "n = 2; [visitor.N(), Append(visitor.xs, n)]")
                        .toString());
    }

    /** All threads specialise the same fresh nodes and shapes at once. */
    @Test
    void contextsRunInParallel() throws Exception {
        for (Path program : Checkout.filesUnder(Checkout.resolve("tests/hot"))) {
            if (!program.toString().endsWith(".aleng")) {
                continue;
            }
            for (int attempt = 0; attempt < 5; attempt++) {
                String text = Checkout.read(program) + "\nRange(40).Map(Round).Join(\" \") # " + attempt;
                Source source = Source.create("aleng", text);
                CyclicBarrier start = new CyclicBarrier(THREADS);
                Callable<String> run = () -> {
                    try (Context context = open(engine)) {
                        start.await();
                        return context.eval(source).asString();
                    }
                };
                List<Future<String>> results = threads.invokeAll(Collections.nCopies(THREADS, run));
                String alone = open(engine).eval(source).asString();
                for (Future<String> result : results) {
                    assertEquals(alone, result.get());
                }
            }
        }
    }

    @Test
    void aContextPassesBetweenThreads() throws Exception {
        Value bump = open(engine).eval("aleng", "n = 0; Fn() n += 1 End");
        for (int n = 1; n <= 2 * THREADS; n++) {
            assertEquals(n, threads.submit(() -> bump.execute().asInt()).get());
        }
    }

    @Test
    void overlappingUseIsRefusedAndHarmless() throws Exception {
        Context context = open(engine);
        CompletableFuture<Void> entered = new CompletableFuture<>();
        CompletableFuture<Integer> answer = new CompletableFuture<>();
        context.getBindings("aleng").putMember("Wait", (ProxyExecutable) arguments -> {
            entered.complete(null);
            return answer.join();
        });
        Future<Integer> first =
                threads.submit(() -> context.eval("aleng", "Wait() + 1").asInt());
        entered.get();
        try {
            String message = assertThrows(IllegalStateException.class, () -> context.eval("aleng", "1"))
                    .getMessage();
            assertTrue(message.contains("Multi threaded access") && message.contains("aleng"), message);
        } finally {
            answer.complete(1);
        }
        assertEquals(2, first.get());
        assertEquals(3, context.eval("aleng", "3").asInt());
    }
}
