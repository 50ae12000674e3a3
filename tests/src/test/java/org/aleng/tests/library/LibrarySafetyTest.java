package org.aleng.tests.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No call of a standard module hangs its host or passes a limit. */
class LibrarySafetyTest {
    @TempDir
    Path folder;

    private Host withLimits(int characters, int items) {
        return new Host(builder -> builder.allowAllAccess(true)
                .currentWorkingDirectory(folder)
                .option("aleng.MaxStringLength", String.valueOf(characters))
                .option("aleng.MaxListLength", String.valueOf(items)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Io.ReadFile(\"long\")",
                "For line in Io.Lines(\"long\") End",
                "Io.List(\".\")",
                "Os.Run([\"yes\"])",
                "Json.Parse(\"[1,2,3,4,5,6]\")",
                "Json.Stringify(\"\\n\" * 600)",
                "x = [] For i = 1 .. 99 x = [x, x] End Json.Stringify(x)",
                "Regex.FindAll(\".\", \"abcdef\")",
                "Regex.MatchAll(\".\", \"abcdef\")",
                "Regex.Split(\",\", \",,,,,,\")",
                "Regex.Replace(\".+\", \"a\" * 100, \"$0\" * 100)"
            })
    void aResultPastALimitIsRefused(String code) throws IOException {
        for (String name : List.of("long", "b", "c", "d", "e", "f")) {
            Files.writeString(folder.resolve(name), "x".repeat(1001));
        }
        try (Host host = withLimits(1000, 5)) {
            assertTrue(host.error(code).startsWith("LimitError"));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Os.Run([\"sleep\", \"600\"])",
                "Regex.Test(\"(a?){1000}(a*){1000}b\", \"a\" * 50000000)",
                "x = [] For i = 1 .. 99 x = [x, x] End Json.Stringify(x)",
                "Test.Assert.Throws(Fn() While true End End)",
                "s = Test.CreateSuite(\"s\") s.Add(\"t\", Fn() While true End End) s.Run()"
            })
    void anInterruptStopsALongCallAndCannotBeCaught(String code) throws Exception {
        try (Host host = new Host(builder -> builder.allowAllAccess(true))) {
            CountDownLatch started = new CountDownLatch(1);
            host.context.getBindings("aleng").putMember("Started", (ProxyExecutable) arguments -> {
                started.countDown();
                return null;
            });
            FutureTask<PolyglotException> run = new FutureTask<>(() ->
                    assertThrows(PolyglotException.class, () -> host.eval("Started() Try " + code + " Catch e End")));
            new Thread(run).start();
            started.await();
            Thread.sleep(150);
            host.context.interrupt(Duration.ofSeconds(30));
            assertTrue(run.get().isInterrupted(), run.get().toString());
            assertEquals("2", host.eval("1 + 1"));
        }
    }

    @Test
    void jsonNestsAMillionDeep() {
        try (Host host = new Host(builder -> {})) {
            String code =
                    "text = \"[{\\\"a\\\":\" * 500000 + 0 + \"}]\" * 500000\nJson.Stringify(Json.Parse(text)) == text";
            assertEquals("true", host.eval(code));
        }
    }

    @Test
    void jsonTakesAHostsCollectionsButNotTheirCycles() {
        List<Object> ring = new ArrayList<>();
        ring.add(ring);
        try (Host host = new Host(builder -> builder.allowAllAccess(true))) {
            host.context.getBindings("aleng").putMember("data", Map.of("n", List.of(1L, "a")));
            host.context.getBindings("aleng").putMember("ring", ring);
            assertEquals("{\"n\":[1,\"a\"]}", host.eval("Json.Stringify(data)"));
            assertTrue(host.error("Json.Stringify(ring)").contains("cannot hold a cycle"));
        }
    }
}
