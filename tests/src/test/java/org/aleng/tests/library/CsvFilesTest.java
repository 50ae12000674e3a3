package org.aleng.tests.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "windows-1252,false"})
    void everyEncodingGivesTheSameRows(Charset charset, boolean marked) throws IOException {
        Files.writeString(folder.resolve("f"), (marked ? "\uFEFF" : "") + "né;prix\r\n\"a\r\n€\";1,5\r\n", charset);
        try (Host host = Host.withFiles(folder)) {
            assertEquals("[{\"né\": \"a\\n€\", \"prix\": \"1,5\"}]", host.eval("Csv.Read(\"f\")"));
        }
    }

    @Test
    void whatIsWrittenReadsBackWithNoOption() {
        try (Host host = Host.withFiles(folder)) {
            assertEquals("true", host.eval("""
                    Random = Import "std/random"
                    Random.Seed(15)
                    pieces = [",", ";", "\\t", "|", "\\"", "\\n", "\\r", "\\r\\n", " ", "#", "é", "😀", "1", "a", "", "", "", ""]
                    For round = 0 until 600
                        names = ["a,b", "c;d", "e|f", "g"].Slice(round % 4)
                        rows = Range(round % 7).Map(Fn(i)
                            row = {}
                            For name in names row[name] = Random.Choice(pieces) + Random.Choice(pieces) End
                            row
                        End)
                        text = Csv.Stringify(rows, {"separator": Random.Choice(pieces.Slice(0, 4)), "formulas": true})
                        If Not Equals(Csv.Parse(text), rows) Return text End
                    End
                    true
                    """));
        }
    }

    @Test
    void aFileStreamsIntoItselfAndIsKeptIfARowIsBad() throws IOException {
        String rows = "a;b\n" + "1;é\n".repeat(40_000);
        Files.writeString(folder.resolve("f"), rows);
        Files.writeString(folder.resolve("bad"), rows + "1\n");
        try (Host host = Host.withFiles(folder)) {
            assertEquals(
                    "ValueError: Cannot read line 40002 of \"bad\": the row has 1 cell, but the header has 2.",
                    host.error("Csv.Write(\"f\", Csv.Rows(\"bad\"))"));
            assertEquals(rows, Files.readString(folder.resolve("f")));
            host.eval(
                    "Csv.Write(\"f\", Csv.Rows(\"f\"), {\"mark\": true, \"lineEnd\": \"\\r\\n\"}) Csv.Write(\"f.gz\", Csv.Rows(\"f\"))");
            assertEquals(
                    "\uFEFF" + rows.replace(';', ',').replace("\n", "\r\n"), Files.readString(folder.resolve("f")));
            assertTrue(Files.size(folder.resolve("f.gz")) < 2000);
            assertEquals(
                    "[40000, [\"bad\", \"f\", \"f.gz\"]]", host.eval("[Csv.Read(\"f.gz\").length, Io.List(\".\")]"));
        }
    }

    @Test
    void rowsReadsOnlyWhatTheLoopUsesAndClosesTheFile() throws IOException {
        Files.writeString(folder.resolve("f"), "a,b\n".repeat(300_000));
        WatchedFiles files = new WatchedFiles();
        try (Host host = files.host(folder)) {
            host.eval("For i, row in Csv.Rows(\"f\") If i == 100 Break End End");
            assertTrue(files.bytesRead < 100_000, "read " + files.bytesRead);
            assertEquals(0, files.openCount());
        }
    }
}
