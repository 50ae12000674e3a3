package org.aleng.tests.library;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingFilesTest {
    private static final String ALL_LINES =
            "lines = []\nFor i, line in Io.Lines(\"f\") Append(lines, i + line) End\nlines";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "windows-1252,false"})
    void everySavedFormReadsLikeTheCleanFile(Charset charset, boolean marked) throws IOException {
        String clean = "[\"café €\",\n\n2]\n";
        for (String end : List.of("\n", "\r\n", "\r")) {
            Files.writeString(folder.resolve("f"), (marked ? "\uFEFF" : "") + clean.replace("\n", end), charset);
            try (Host host = Host.withFiles(folder)) {
                assertEquals(clean, host.eval("Io.ReadFile(\"f\")"));
                assertEquals("[\"café €\", 2]", host.eval("Json.Parse(Io.ReadFile(\"f\"))"));
                assertEquals("[\"0[\\\"café €\\\",\", \"1\", \"22]\"]", host.eval(ALL_LINES));
                String warning = "warning: f is not valid UTF-8, so it was read as Windows-1252."
                        + " The option 'encoding' can name another.\n";
                assertEquals(charset.name().startsWith("UTF") ? "" : warning, host.errorOutput());
            }
        }
    }

    @Test
    void standardInputThatIsNotUtf8GetsOneWarning() {
        byte[] typed = "é\nà\n".getBytes(Charset.forName("windows-1252"));
        try (Host host = new Host(builder -> builder.in(new ByteArrayInputStream(typed)))) {
            assertEquals("éà\n", host.eval("Input() + Io.ReadInput()"));
            assertEquals(
                    "warning: standard input is not valid UTF-8, so it was read as Windows-1252.\n",
                    host.errorOutput());
        }
    }

    @Test
    void aLastLineNeedsNoEndAndEachLoopStartsAfresh() throws IOException {
        Files.writeString(folder.resolve("f"), "a\nb");
        try (Host host = Host.withFiles(folder)) {
            assertEquals(
                    "aa ab ba bb ",
                    host.eval("s = \"\" f = Io.Lines(\"f\") For x in f For y in f s += x + y + \" \" End End s"));
            assertEquals("a|b", host.eval("Io.ReadLines(\"f\").Join(\"|\")"));
            Files.writeString(folder.resolve("f"), "");
            assertEquals("[]", host.eval(ALL_LINES));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Break", "Return 0", "Throw 0"})
    void linesReadsOnlyWhatTheLoopUsesAndClosesTheFile(String leave) throws IOException {
        Files.writeString(folder.resolve("f"), "a line\n".repeat(200_000));
        WatchedFiles files = new WatchedFiles();
        try (Host host = files.host(folder)) {
            host.eval("Try For i, line in Io.Lines(\"f\") If i == 10 " + leave + " End End Catch e End");
            assertTrue(files.bytesRead > 0 && files.bytesRead < 100_000, "read " + files.bytesRead);
            assertEquals(0, files.openCount());
        }
    }

    @Test
    void appendingKeepsAMarkedEncoding() throws IOException {
        Files.writeString(folder.resolve("f"), "\uFEFFé", UTF_16LE);
        try (Host host = Host.withFiles(folder)) {
            assertEquals("éü", host.eval("Io.AppendFile(\"f\", \"ü\") Io.ReadFile(\"f\")"));
        }
    }

    @Test
    void foldersAreMadeListedAndDeleted() {
        try (Host host = Host.withFiles(folder)) {
            host.eval("For i = 1 .. 2 Io.MakeDirectory(\"a/b\") Io.AppendFile(\"a/.z\", \"\" + i) End");
            assertEquals("[[\".z\", \"b\"], \"12\"]", host.eval("[Io.List(\"a\"), Io.ReadFile(\"a/.z\")]"));
            assertEquals("[true, false]", host.eval("[\"a/b\", \"a/.z\"].Map(Io.IsDirectory)"));
            assertEquals("IOError: Cannot delete \"a\": the folder is not empty.", host.error("Io.Delete(\"a\")"));
            assertEquals(
                    "[true, false]", host.eval("[\"a/b\", \"a/.z\"].Map(Io.Delete); [\"a\", \"a/b\"].Map(Io.Exists)"));
        }
    }
}
