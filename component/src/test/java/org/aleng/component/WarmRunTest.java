package org.aleng.component;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A warm run differs from a cold one only in speed, and leaves the server as it found it. */
@EnabledOnOs(OS.LINUX)
class WarmRunTest {
    @RegisterExtension
    static final WarmServer SERVER = new WarmServer();

    private static final String STD = "io = Import \"std/io\"; os = Import \"std/os\"\n";

    @TempDir
    Path folder;

    @Test
    void aRunHasTheClientsArgumentsFolderEnvironmentUmaskAndDescriptors() throws Exception {
        write("""
                Print(os.Args, os.Env("COLOUR"), os.Env("LC_ALL"), os.Env("ALENG_WARM_UP"))
                io.WriteFile("made", io.ReadFile("/dev/fd/7") + Input())
                io.PrintError("aside")
                Print(os.Run(["sh", "-c", "pwd; umask; echo $COLOUR; ls /dev/fd/; exit 4"]))
                Print(os.Run(["mine"]).output)
                Try os.Run(["no-such-program"]) Catch e Print(e) End
                Exit(9)
                """);
        String script = """
                mkdir -p inner/bin; cd inner; rm -f made; umask 027; echo echo mine > bin/mine; chmod +x bin/mine
                echo typed | PATH=$PWD/bin:$PATH COLOUR='grün =' aleng ../main.aleng '' 'a b' --help 7< <(echo seventh)
                echo $?; stat -c %a made; cat made
                """;
        Files.writeString(folder.resolve("run.sh"), script);
        Result cold = Result.of(Installation.BUILT.shell(folder, ". ./run.sh"));
        assertTrue(cold.out().endsWith("\n9\n640\nseventh\ntyped"), cold::toString);
        assertEquals(cold, warm(1, ". ./run.sh"));
    }

    @ParameterizedTest
    @EnumSource
    void everyLanguageIsServed(Sample sample) throws Exception {
        Files.writeString(folder.resolve("twice"), sample.doubling);
        assertEquals(Result.success("42\n"), warm(1, sample.id + " twice"));
    }

    @Test
    void theToolsAreServed() throws Exception {
        Files.writeString(folder.resolve("a_test.aleng"), "Assert( 1<2 )");
        Result run = warm(3, "aleng --format . && aleng --check . && aleng --test && cat a_test.aleng");
        assertTrue(run.out().endsWith("1 passed, 0 failed, in 1 file.\nAssert(1 < 2)\n"), run::toString);
    }

    /** The warm-up throws its output away, so nothing else would notice a script that has stopped working. */
    @Test
    void theWarmUpScriptsWork() throws Exception {
        Path scripts = Installation.BUILT.home().resolve("lib/warm-up");
        String each = "for script in '" + scripts + "'/*; do aleng \"$script\" scratch > /dev/null || exit; done; ls";
        assertEquals(Result.success(""), warm(scripts.toFile().list().length, each));
    }

    @Test
    void aRunLeavesNoConnectionOpen() throws Exception {
        try (ServerSocket site = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            write("Print((Import \"std/http\").Get(\"http://127.0.0.1:" + site.getLocalPort() + "\").text)");
            try (Running run = new Running(SERVER.installation().aleng(folder, "main.aleng"));
                    Socket visitor = site.accept()) {
                BufferedReader request = new BufferedReader(new InputStreamReader(visitor.getInputStream(), UTF_8));
                assertTrue(request.lines().anyMatch(String::isEmpty));
                visitor.getOutputStream().write("HTTP/1.1 200 OK\r\nContent-Length: 2\r\n\r\nhi".getBytes(UTF_8));
                assertEquals(Result.success("hi\n"), run.finish());
                // The JDK's client would keep it for 30 seconds.
                visitor.setSoTimeout(20_000);
                assertEquals(-1, request.read());
            }
        }
    }

    @Test
    void aRunSeesEditedFilesAndNothingOfTheLast() throws Exception {
        assertEquals(Result.success("1\n2\nNameError\n"), warm(3, """
                echo 'n = 1' > m.aleng; aleng -e 'left = 1; Print((Import "m").n)'
                echo 'n = 2' > m.aleng; aleng -e 'Print((Import "m").n)'
                aleng -e 'left' 2>&1 | grep -o ^NameError
                """));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "aleng --no-jit -e 'Print(1)'",
                "ulimit -n 300; aleng -e 'Print(1)'",
                "nice aleng -e 'Print(1)'",
                "TZ=Asia/Tokyo aleng -e 'Print(1)'",
                "aleng -e 'Print(1)' $'\\xff'",
                "aleng -e 'Print((Import \"std/polyglot\").JavaType(\"java.lang.Math\").abs(-1))'"
            })
    void whatCannotBeServedFaithfullyRunsCold(String script) throws Exception {
        assertEquals(Result.success("1\n"), warm(0, script));
    }

    @Test
    void aBusyServerLetsOthersRunCold() throws Exception {
        write("PrintRaw(os.Run([\"aleng\", \"-e\", \"Print(1)\"]).output)");
        assertEquals(Result.success("1\n"), warm(1, "aleng main.aleng"));
    }

    @ParameterizedTest
    @CsvSource({"TERM,143,kept", "HUP,129,kept", "KILL,137,''", "USR1,138,''"})
    void aSignalEndsTheScript(String signal, int status, String output) throws Exception {
        write("PrintRaw(\"kept\") io.WriteFile(\"begun\", \"\") While true End");
        // The pipe ends only when the server has let go of it. A build under nohup ignores SIGHUP, which env undoes.
        Result run = warm(
                1,
                "{ env --default-signal aleng main.aleng & until [ -e begun ]; do sleep .02; done; kill -" + signal
                        + " $!; wait $!; echo $?; } | cat");
        assertEquals(output + status + "\n", run.out());
    }

    @Test
    void aKilledRunTakesNoMoreInputAndDoesNotActOnItsEnd() throws Exception {
        write("io.WriteFile(\"begun\", \"\") Try Input() Catch End io.WriteFile(\"went-on\", \"\")");
        assertEquals("next\n", warm(2, """
                mkfifo in; exec 3<>in
                aleng main.aleng <&3 & until [ -e begun ]; do sleep .02; done; kill -KILL $!; wait $!
                aleng -e 1; echo next >&3; head -1 <&3
                """).out());
        assertFalse(Files.exists(folder.resolve("went-on")));
    }

    @Test
    void aRunThatIsStuckOnAFullPipeIsEndedToo() throws Exception {
        write("While true Print(\"y\" * 1000) End");
        warm(1, """
                mkfifo out; exec 3<>out
                aleng main.aleng >&3 & head -c 1 <&3; sleep .3; kill -KILL $!; wait $!
                """);
    }

    @Test
    void aChildThatRunsOutOfTimeTakesItsDescendantsWithIt() throws Exception {
        write(
                "Try os.Run([\"sh\", \"-c\", \"(flock orphan sleep 100 &); flock lock sleep 100; true\"], {\"timeout\": 0.3}) Catch e Print(e.kind) End");
        assertEquals(
                Result.success("IOError\n"),
                warm(1, "aleng main.aleng; flock -w 25 lock true && flock -w 25 orphan true"));
    }

    @Test
    void jobControlWorksInATerminal() throws Exception {
        write("""
                Print(Input("name? ").Upper())
                Print(os.Run(["sh", "-c", "echo asks > /dev/tt''y; exec sleep 100"]))
                """);
        long served = SERVER.served();
        Map<String, String> environment =
                Map.of("XDG_RUNTIME_DIR", SERVER.installation().runtimeFolder().toString());
        try (PseudoTerminal shell = new PseudoTerminal(folder, environment, "PS1='% ' exec bash --norc -ib")) {
            shell.type("", "% $");
            shell.type("aleng main.aleng\r", "name\\? ");
            shell.type("\32", "Stopped.*% $");
            shell.type("bg\r", "&\n.*Stopped");
            shell.type("echo $((6 * 7))\r", "42\n");
            shell.type("fg\r", "aleng main.aleng\n");
            shell.type("ada\r", "ADA\nasks\n");
            shell.type("\3", "% $");
            shell.type("echo status $?\r", "status 130");
        }
        assertEquals(served + 1, SERVER.served());
    }

    @Test
    void aStoppedClientStopsItsScriptAndItsDeathFreesTheServer() throws Exception {
        write("io.WriteFile(\"begun\", \"\") While true End");
        warm(1, """
                aleng main.aleng & until [ -e begun ]; do sleep .02; done
                kill -STOP $!; until grep -q 'State:.T' /proc/SERVER/status; do sleep .02; done
                kill -KILL $!; wait $!
                """.replace("SERVER", String.valueOf(SERVER.pid())));
    }

    /** Runs a shell script, of whose runs so many must be served, by a server that survives them. */
    private Result warm(int runs, String script) throws IOException, InterruptedException {
        long pid = SERVER.pid();
        long served = SERVER.served();
        Result result = Result.of(SERVER.installation().shell(folder, script));
        assertEquals(List.of(pid, served + runs), List.of(SERVER.pid(), SERVER.served()), result::toString);
        // While it is still tidying up, it may turn a run away.
        Running.await(() -> servesAnother(served + runs), result::toString);
        assertEquals(pid, SERVER.pid());
        return result;
    }

    private boolean servesAnother(long served) throws IOException, InterruptedException {
        Result.of(SERVER.installation().aleng(folder, "-e", "1"));
        return SERVER.served() > served;
    }

    private void write(String code) throws IOException {
        Files.writeString(folder.resolve("main.aleng"), STD + code);
    }
}
