package org.aleng.tests.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.aleng.tests.scripts.Checkout;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WriterTest {
    @TempDir
    Path folder;

    private final WatchedFiles files = new WatchedFiles();
    private Path file;
    private Host host;

    @BeforeEach
    void makeFile() throws IOException {
        file = Files.writeString(folder.resolve("f"), "old\n");
        host = files.host(folder);
    }

    @AfterEach
    void leavesNothingBehind() {
        host.close();
        assertEquals(List.of(file), Checkout.filesUnder(folder));
        assertEquals(0, files.openCount());
    }

    @Test
    void theFileChangesOnlyAtClose() {
        assertEquals("old\n", host.eval("""
            out = Io.Writer("f")
            For line in Io.Lines("f") out.WriteLine(line, " é ", [1]) End
            out.Write("ü".Bytes(), "x" * 5e6)
            before = Io.ReadFile("f")
            out.Close() out.Close() out.Discard()
            before"""));
        assertEquals("old é [1]\nü" + "x".repeat(5_000_000), Checkout.read(file));
    }

    @Test
    void oneThatIsLeftOpenReplacesNothingAndSaysSo() {
        host.eval("Io.Writer(\"f\").Write(\"x\" * 5e6) Csv.Writer(\"new\").Write([1])");
        host.close();
        assertEquals("old\n", Checkout.read(file));
        assertEquals("""
            warning: "f" was not written, because its writer's 'Close' was never called.
            warning: "new" was not written, because its writer's 'Close' was never called.
            """, host.errorOutput());
    }

    @Test
    void oneThatAppendsLosesNothingIfItIsLeftOpen() {
        host.eval("Io.Writer(\"f\", {\"append\": true}).WriteLine(\"new\")");
        host.close();
        assertEquals("old\nnew\n", Checkout.read(file));
        assertEquals("", host.errorOutput());
    }

    @Test
    void afterAFailureTheRestDoesNotBecomeTheFile() {
        files.midWrite = () -> {};
        assertEquals(
                "IOError: Cannot write \"f\": its writer has failed or was discarded.",
                host.error("out = Io.Writer(\"f\") Try out.Write(\"x\" * 5e6) Catch e End out.Close()"));
        assertEquals("old\n", Checkout.read(file));
    }

    @Test
    void aDiscardedOrClosedOneTakesNoMore() {
        assertTrue(host.error("out = Io.Writer(\"f\") out.Write(1) out.Discard() out.Write(2)")
                .contains("discarded"));
        assertTrue(host.error("Csv.Writer(\"f\", {\"separator\": \"ab\"})").startsWith("ValueError"));
        assertEquals("old\n", Checkout.read(file));
        assertTrue(host.error("out = Io.Writer(\"f\") out.Close() out.Write(2)").contains("is closed"));
    }

    @Test
    void aTableTakesRowsOneByOneAndARefusedOneLeavesNoTrace() {
        host.eval("""
            out = Csv.Writer("f", {"separator": ";"})
            out.Write({"a": "=1", "b": 2}, [3, "x;y"])
            Try out.Write({"a": 4, "c": 5}) Catch e out.WriteLine({"b": e.kind}) End
            out.Close()""");
        assertEquals("a;b\n'=1;2\n3;\"x;y\"\n;ValueError\n", Checkout.read(file));
        host.eval("Csv.Writer(\"f\", {\"columns\": [\"a\", \"b\"]}).Close()");
        assertEquals("a,b\n", Checkout.read(file));
    }

    @Test
    void whatIsAddedToAGzipFileIsPackedToo() {
        assertEquals("[\"1f8b\", [\"1\", \"2\", \"3\"]]", host.eval("""
            out = Io.Writer("f.gz") out.WriteLine(1) out.Close()
            Io.Rename("f.gz", "f")
            Io.AppendFile("f", "2\\n")
            out = Io.Writer("f", {"append": true}) out.WriteLine(3) out.Close()
            Return [Io.ReadBytes("f").Slice(0, 2).Hex(), Io.ReadLines("f")]"""));
    }
}
