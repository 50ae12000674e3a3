package org.aleng.component;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The process's own streams and children, in the ways that a shell can arrange them. */
@EnabledOnOs(OS.LINUX)
class StreamsTest {
    @TempDir
    Path folder;

    private Result shell(String script) throws IOException, InterruptedException {
        return Result.of(Installation.BUILT.shell(folder, script));
    }

    @Test
    void writingToTheFileBehindStandardOutputKeepsTheOrder() throws Exception {
        assertEquals(Result.success("1\n2\n3\n4\n"), shell("""
                aleng -e 'Io = Import "std/io"; Print(1); Io.WriteFile("log", "2\\n"); Io.AppendFile("log", "3\\n"); Print(4)' > log
                cat log
                """));
    }

    @Test
    void aFullNonBlockingPipeIsWaitedFor() throws Exception {
        // dd sets the flag on the pipe that it shares with aleng, and the reader lets that fill up.
        assertEquals(Result.success("1000001\n"), shell("""
                { dd oflag=nonblock count=0 status=none; aleng -e 'Print("x" * 1000000)'; } | { head -c 1; sleep 0.3; cat; } | wc -c
                """));
    }

    @Test
    void anEmptyNonBlockingPipeIsWaitedFor() throws Exception {
        assertEquals(Result.success("late\n"), shell("""
                mkfifo asked
                { cat asked > /dev/null; sleep 0.3; echo late; } | {
                    dd iflag=nonblock count=0 status=none
                    aleng -e '(Import "std/io").WriteFile("asked", "now"); Print(Input())'
                }
                """));
    }

    @Test
    void runReadsWhatComesJustAfterItsChildHasEnded() throws Exception {
        assertEquals(Result.success("early\nlate\n"), shell("""
                aleng -e 'PrintRaw((Import "std/os").Run(["sh", "-c", "(sleep 0.2; echo late) & echo early"]).output)'
                """));
    }

    @Test
    void aTimeLimitEndsWhatHasLostItsParentToo() throws Exception {
        assertEquals(Result.success("IOError\n"), shell("""
        aleng -e 'Try (Import "std/os").Run(["sh", "-c", "flock a sleep 100 &"], {"timeout": 0.3}) Catch e Print(e.kind) End'
        aleng --timeout 2 -e '(Import "std/os").Run(["sh", "-c", "(flock b sleep 100 &); sleep 100"])' 2> /dev/null
        flock -w 30 a true && flock -w 30 b true
        """));
    }

    @Test
    void aNameThatIsNotUtf8MakesNoSecondFile() throws Exception {
        assertEquals(Result.success("""
        Cannot make the folder "new": the current folder's name is not valid UTF-8.
        2
        1
        """), shell("""
        name=$(printf 'men\\372'); mkdir top "top/$name"; cd top
        (cd "$name"; aleng -e 'Try (Import "std/io").MakeDirectory("new") Catch e Print(e.message) End')
        echo 1 > ../a.aleng; aleng --junit "$name/report.xml" ../a.aleng 2> /dev/null; echo $?
        ls | wc -l
        """));
    }
}
