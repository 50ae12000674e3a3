package org.aleng.component;

import static org.aleng.component.Installation.BUILT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The profiler and the Chrome inspector. */
class InstrumentsTest {
    private static final String BUSY = """
            time = Import "std/time"
            Fn Busy()
                stop = time.Clock() + 0.5
                While time.Clock() < stop End
            End
            Busy()
            """;

    @TempDir
    Path folder;

    @Test
    void theProfilerDrawsAFlameGraph() throws Exception {
        Result run = Result.of(BUILT.aleng(folder, "--cpusampler=flamegraph", "-e", BUSY));
        assertEquals(0, run.status(), run.err());
        String graph = Files.readString(folder.resolve("flamegraph.svg"));
        assertTrue(graph.contains("<svg") && graph.contains("Busy"));
    }

    @Test
    void theInspectorWaitsOnLoopbackAndPausesForAClient() throws Exception {
        Files.writeString(folder.resolve("a.aleng"), "Print(\"ran\")\n");
        try (Running aleng = new Running(BUILT.aleng(folder, "--inspect=0", "a.aleng"))) {
            URI address = URI.create(aleng.awaitOutput("(ws://127\\.0\\.0\\.1:\\d+/\\S+)\\s"));
            AtomicReference<String> received = new AtomicReference<>("");
            WebSocket socket = HttpClient.newHttpClient()
                    .newWebSocketBuilder()
                    .buildAsync(address, new WebSocket.Listener() {
                        @Override
                        public CompletionStage<?> onText(WebSocket from, CharSequence text, boolean last) {
                            received.updateAndGet(earlier -> earlier + text);
                            return WebSocket.Listener.super.onText(from, text, last);
                        }
                    })
                    .join();
            call(socket, 1, "Runtime.enable");
            call(socket, 2, "Debugger.enable");
            call(socket, 3, "Runtime.runIfWaitingForDebugger");
            Running.await(() -> received.get().contains("Debugger.paused"), received::toString);
            assertTrue(received.get().contains("a.aleng"), received::toString);
            call(socket, 4, "Debugger.resume");
            aleng.awaitOutput("(?m)^(ran)$");
            socket.abort();
            assertEquals(0, aleng.finish().status());
        }
    }

    @Test
    void aBusyPortIsAClearError() throws Exception {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Result run = Result.of(BUILT.aleng(folder, "--dap=" + taken.getLocalPort(), "-e", "Print(1)"));
            assertEquals(2, run.status());
            assertTrue(run.err().startsWith("aleng: --dap cannot listen on port " + taken.getLocalPort()), run.err());
        }
    }

    private static void call(WebSocket socket, int id, String method) {
        socket.sendText("{\"id\":" + id + ",\"method\":\"" + method + "\"}", true)
                .join();
    }
}
