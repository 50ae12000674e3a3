package org.aleng.component;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** How the warm server starts, ends, and copes with what goes wrong. */
@EnabledOnOs(OS.LINUX)
class WarmServerTest {
    private static final Result ONE = Result.success("1\n");
    private static final Result NOT_RUNNING = new Result(1, "The warm server is not running.\n", "");

    @TempDir
    Path folder;

    private Installation installation;

    @BeforeEach
    void choosePlace() {
        installation = new Installation(Installation.BUILT.home(), folder);
    }

    @AfterEach
    void stop() throws Exception {
        control("stop");
    }

    @Test
    void itStartsOnlyWhenAskedAndOnlyOnceAndStops() throws Exception {
        assertEquals(ONE, shell("aleng -e 'Print(1)'"));
        assertEquals(NOT_RUNNING, control("status"));
        assertEquals(2, control("restart").status());

        assertEquals(ONE, shell("""
                export ALENG_WARM_UP=0; exec 9>lock; flock 9
                { aleng --warm start & aleng --warm start & aleng --warm=start; wait; } | grep pid | uniq | wc -l
                exec 9>&-; flock -n lock true
                """));
        assertEquals(
                "rwx------", PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve("aleng"))));
        long pid = fact("pid");
        assertEquals(Result.success("The warm server has stopped.\n"), control("stop"));
        assertFalse(ProcessHandle.of(pid).isPresent());
        assertEquals(NOT_RUNNING, control("status"));
    }

    @Test
    void itWarmsUpInSilenceAndThenServes() throws Exception {
        assertEquals(
                ONE, shell("ALENG_WARM_UP=3 aleng --warm start > /dev/null; cat aleng/*.log; aleng -e 'Print(1)'"));
        assertEquals(1, fact("served"));
    }

    @Test
    void aFolderThatOthersCanEnterIsNotUsed() throws Exception {
        Result start = shell("mkdir -m 755 aleng; aleng --warm start");
        assertEquals(1, start.status());
        assertTrue(start.err().contains("other users have access to it"), start.err());
    }

    @Test
    void aDeathFailsThatRunAndLeavesASocketThatHindersNobody() throws Exception {
        control("start");
        ProcessHandle server = ProcessHandle.of(fact("pid")).orElseThrow();
        try (Running running = new Running(installation.aleng(folder, "-e", "Input(\"once\")"))) {
            running.awaitOutput("(once)");
            server.parent().orElseThrow().destroyForcibly();
            Result run = running.finish();
            assertEquals(List.of(1, "once"), List.of(run.status(), run.out()));
            assertTrue(run.err().startsWith("aleng: the warm server died during this run"), run.err());
        }
        assertTrue(Files.exists(socket()));
        assertEquals(ONE, shell("aleng -e 'Print(1)'"));
        assertEquals(0, control("start").status());
    }

    @Test
    void malformedOversizedAndSilentRequestsHarmNoRun() throws Exception {
        control("start");
        UnixDomainSocketAddress address = UnixDomainSocketAddress.of(socket());
        for (String request : List.of(
                "GET / HTTP/1.1\r\n\r\n",
                "\177\177\177\177",
                "\0\0\0\0",
                "\0\0\0\3run",
                "\0\0\0\4run\0",
                "\0\0\0\3go\0")) {
            try (SocketChannel channel = SocketChannel.open(address)) {
                channel.write(UTF_8.encode(request));
                assertEquals("", answerOn(channel), request);
            }
        }
        try (SocketChannel silent = SocketChannel.open(address)) {
            silent.write(UTF_8.encode("\0\0"));
            assertEquals(ONE, shell("aleng -e 'Print(1)'"));
        }
        assertEquals(1, fact("served"));
    }

    @Test
    void itEndsWhenIdleAndWhenItsInstallationChanges() throws Exception {
        assertEquals(
                0, shell("ALENG_WARM_UP=0 ALENG_WARM_IDLE=1 aleng --warm start").status());
        Running.await(() -> socket() == null, () -> "it is still there");

        assertEquals(
                Result.success(""),
                shell("mkdir copy; cd copy; h='" + installation.home()
                        + "'; cp -Rp \"$h\"/{bin,lib} .; ln -s \"$h/runtime\" ."));
        installation = new Installation(folder.resolve("copy"), folder);
        assertEquals(0, control("start").status());
        assertEquals(ONE, shell("echo -Dedited >> copy/lib/jvm.options; aleng -e 'Print(1)'"));
        assertEquals(NOT_RUNNING, control("status"));
        Files.delete(folder.resolve("copy/runtime"));
    }

    @Test
    void aRunThatUsedJavaGetsTheClientsStateAndTheServerIsReplaced() throws Exception {
        control("start");
        long pid = fact("pid");
        Files.writeString(folder.resolve("host.aleng"), """
                Type = (Import "std/polyglot").JavaType
                Print(Type("java.lang.System").getenv("WORD"), Type("java.io.File")("x").getAbsolutePath())
                Print(Type("java.lang.System").setProperty("left", "behind"))
                """);
        Result expected = Result.success("mine\n" + folder.toRealPath() + "/x\nnull\n");
        assertEquals(expected, shell("WORD=mine aleng -e 'Import \"host\"'"));
        control("start");
        assertNotEquals(pid, fact("pid"));
        assertEquals(expected, shell("WORD=mine aleng -e 'Import \"host\"'"));
        assertEquals(0, fact("served"));
    }

    @Test
    void twoThousandRunsLeaveNoMemoryDescriptorOrThread() throws Exception {
        control("start");
        Path process = Path.of("/proc/" + fact("pid"));
        String runs = "for i in $(seq %d); do aleng -e \"kept = [$i] * 20000\" || exit; done";
        assertEquals(Result.success(""), shell(runs.formatted(500)));
        List<Long> before = List.of(count(process.resolve("fd")), count(process.resolve("task")), fact("memory"));
        assertEquals(Result.success(""), shell(runs.formatted(1500)));
        List<Long> after = List.of(count(process.resolve("fd")), count(process.resolve("task")), fact("memory"));

        assertEquals(2000, fact("served"));
        // The slack is for a connection that is just closing, and for the JVM's compilers, which are still at work.
        assertTrue(
                after.get(0) <= before.get(0) + 2
                        && after.get(1) <= before.get(1) + 4
                        && after.get(2) <= before.get(2) + 100,
                before + " became " + after);
    }

    private static long count(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.count();
        }
    }

    private static String answerOn(SocketChannel channel) {
        ByteBuffer answer = ByteBuffer.allocate(100);
        try {
            channel.read(answer);
        } catch (IOException e) {
            // The server has hung up on bytes that it did not read.
        }
        return UTF_8.decode(answer.flip()).toString();
    }

    private Path socket() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("aleng"))) {
            return files.filter(file -> file.toString().endsWith(".socket"))
                    .findFirst()
                    .orElse(null);
        }
    }

    private long fact(String label) throws IOException, InterruptedException {
        return WarmServer.fact(installation, label);
    }

    private Result control(String action) throws IOException, InterruptedException {
        return WarmServer.control(installation, action);
    }

    private Result shell(String script) throws IOException, InterruptedException {
        return Result.of(installation.shell(folder, script));
    }
}
