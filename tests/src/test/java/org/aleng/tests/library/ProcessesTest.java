package org.aleng.tests.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.graalvm.polyglot.PolyglotException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a child process leaves behind, and waiting for streams. */
@Timeout(60)
class ProcessesTest {
    private static final String FAMILY = "Os.Run([\"sh\", \"-c\", \"sleep 600 & echo $! > id; mv id pid; wait\"]";

    @TempDir
    Path folder;

    private Host host() {
        return new Host(builder -> builder.allowAllAccess(true).currentWorkingDirectory(folder));
    }

    private void assertGrandchildEnds() throws Exception {
        long pid = Long.parseLong(Files.readString(folder.resolve("pid")).strip());
        // One that nobody has reaped yet still has an id, but no command.
        while (ProcessHandle.of(pid)
                .flatMap(process -> process.info().command())
                .isPresent()) {
            Thread.sleep(10);
        }
    }

    @Test
    void lateOutputIsReadAndADaemonIsLeftRunning() {
        try (Host host = host()) {
            String[] words = host.eval(
                            "Os.Run([\"sh\", \"-c\", \"cat; sleep 600 & echo $!; (sleep 0.1; echo a; sleep 0.1; echo b) &\"], {\"input\": \" \"}).output")
                    .strip()
                    .split("\n", 2);
            assertTrue(ProcessHandle.of(Long.parseLong(words[0])).orElseThrow().destroy());
            assertEquals("a\nb", words[1]);
        }
    }

    @Test
    void aTimeoutEndsDescendantsEvenWhileInputWaits() throws Exception {
        try (Host host = host()) {
            assertEquals(
                    "IOError: Cannot run \"sh\": it ran out of time after 1 s (timeout), and was stopped.",
                    host.error(FAMILY + ", {\"timeout\": 1, \"input\": \"x\" * 500000})"));
            assertGrandchildEnds();
        }
    }

    @Test
    void soDoesTheHostsInterrupt() throws Exception {
        try (Host host = host()) {
            CompletableFuture<String> error = CompletableFuture.supplyAsync(() -> host.error(FAMILY + ")"));
            while (!Files.exists(folder.resolve("pid"))) {
                Thread.sleep(10);
            }
            host.context.interrupt(Duration.ofSeconds(30));
            assertTrue(error.get().contains("interrupted"));
            assertGrandchildEnds();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"(Import \"std/time\").Sleep(600)", "Os.Run([\"sleep\", \"600\"])"})
    void aThreadsInterruptEndsAWaitAndStaysSet(String wait) {
        try (Host host = host()) {
            host.context.getBindings("aleng").putMember("Interrupt", (Runnable) Thread.currentThread()::interrupt);
            PolyglotException stop =
                    assertThrows(PolyglotException.class, () -> host.eval("Interrupt() Try " + wait + " Catch e End"));
            assertTrue(Thread.interrupted() && stop.isInterrupted());
        }
    }

    @Test
    void aStreamsTimeOutIsAnError() {
        InputStream slow = new InputStream() {
            @Override
            public int read() throws IOException {
                throw new SocketTimeoutException("Read timed out");
            }

            @Override
            public int read(byte[] target, int offset, int length) throws IOException {
                return read();
            }
        };
        try (Host host = new Host(builder -> builder.in(slow))) {
            assertEquals("IOError: The standard stream cannot be read: Read timed out.", host.error("Input()"));
        }
    }
}
