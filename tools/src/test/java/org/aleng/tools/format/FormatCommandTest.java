package org.aleng.tools.format;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.aleng.tools.Folder;
import org.aleng.tools.files.Rewrite;
import org.aleng.tools.files.SavedText;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatCommandTest {
    private Folder folder;

    @BeforeEach
    void useFolder(@TempDir Path root) {
        folder = new Folder(root);
    }

    @Test
    void rewritesTheAlengFilesOfAFolder() throws IOException {
        folder.write("a.aleng", "x=1");
        folder.write("b.aleng", "x = 1\n");
        folder.write("notes.txt", "x=1");
        folder.write(".hidden/c.aleng", "x=1");
        assertEquals(new Folder.Run(0, "Formatted a.aleng\n", ""), folder.format(".", "a.aleng"));
        assertEquals("x = 1\n", folder.read("a.aleng"));
        assertEquals("x=1", folder.read("notes.txt"));
        assertEquals("x=1", folder.read(".hidden/c.aleng"));
        try (Stream<Path> entries = Files.list(folder.root())) {
            assertEquals(4, entries.count());
        }
    }

    @Test
    void standardInputIsFormattedToStandardOutput() {
        byte[] loose = "x=1".getBytes(StandardCharsets.UTF_8);
        assertEquals(new Folder.Run(0, "x = 1\n", ""), folder.format(loose, false, "-"));
        assertEquals(new Folder.Run(1, "Not formatted: <stdin>\n", ""), folder.format(loose, true, "-"));
        assertEquals(2, folder.format(loose, false, "-", "a.aleng").status());
        Folder.Run broken = folder.format("x=(".getBytes(StandardCharsets.UTF_8), false, "-");
        assertEquals(List.of(1, ""), List.of(broken.status(), broken.out()));
    }

    @Test
    void checkOnlyReports() {
        folder.write("a.aleng", "x=1");
        assertEquals(new Folder.Run(1, "Not formatted: a.aleng\n", ""), folder.checkFormat("a.aleng"));
        assertEquals("x=1", folder.read("a.aleng"));
    }

    @Test
    void leavesAFileWithSyntaxErrors() {
        folder.write("bad.aleng", "x=(1");
        folder.write("good.aleng", "x=1");
        Folder.Run run = folder.format(".");
        assertEquals(1, run.status());
        assertTrue(run.err().contains("bad.aleng:1:3"), run.err());
        assertEquals("x=(1", folder.read("bad.aleng"));
        assertEquals("x = 1\n", folder.read("good.aleng"));
    }

    @ParameterizedTest
    @CsvSource({"gone.aleng, no such file", "stats.axe, sister language", "docs, no .aleng file"})
    void aWrongPathChangesNothing(String path, String message) {
        folder.write("a.aleng", "x=1");
        folder.write("docs/notes.txt", "");
        Folder.Run run = folder.format("a.aleng", path);
        assertEquals(2, run.status());
        assertTrue(run.err().contains(message), run.err());
        assertEquals("x=1", folder.read("a.aleng"));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false, CRLF",
        "UTF-8, true, LF",
        "UTF-16LE, true, CRLF",
        "UTF-16BE, true, CR",
        "windows-1252, false, CRLF"
    })
    void keepsHowAFileWasSaved(Charset charset, boolean marked, String lineEnd) throws IOException {
        String end = lineEnd.replace("CR", "\r").replace("LF", "\n");
        String mark = marked ? "\uFEFF" : "";
        Path file = folder.write("a.aleng", (mark + "é=\"€\"" + end + "y=2").getBytes(charset));
        assertEquals(0, folder.format("a.aleng").status());
        assertArrayEquals((mark + "é = \"€\"" + end + "y = 2" + end).getBytes(charset), Files.readAllBytes(file));
    }

    @Test
    void leavesAFileWhoseBytesWouldBeLost() throws IOException {
        byte[] bytes = {'x', '=', '"', (byte) 0x81, '"'};
        Path file = folder.write("a.aleng", bytes);
        assertTrue(folder.format("a.aleng").err().contains("save it as UTF-8"));
        assertArrayEquals(bytes, Files.readAllBytes(file));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void keepsPermissionsAndLinks() throws IOException {
        Path script = folder.write("script", "x=1");
        Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwxr-x---"));
        Path symbolic = Files.createSymbolicLink(folder.root().resolve("symbolic.aleng"), script);
        Files.createLink(folder.root().resolve("hard.aleng"), folder.write("twin", "y=2"));

        assertEquals(0, folder.format(".").status());

        assertTrue(Files.isSymbolicLink(symbolic));
        assertEquals("x = 1\n", folder.read("script"));
        assertEquals("rwxr-x---", PosixFilePermissions.toString(Files.getPosixFilePermissions(script)));
        assertEquals("y = 2\n", folder.read("twin"));
    }

    @Test
    void oneFileThatCannotBeWrittenStopsAll() throws IOException {
        Rewrite rewrite = new Rewrite();
        for (String name : List.of("a.aleng", "b.aleng")) {
            Path file = folder.write(name, "old");
            rewrite.add(file, SavedText.read(file), "new");
        }
        folder.write("b.aleng", "edited meanwhile");

        String message = assertThrows(IOException.class, rewrite::commit).getMessage();

        assertTrue(message.endsWith("b.aleng: it has changed since it was read; no file was changed"), message);
        assertEquals("old", folder.read("a.aleng"));
        assertEquals("edited meanwhile", folder.read("b.aleng"));
        try (Stream<Path> entries = Files.list(folder.root())) {
            assertEquals(2, entries.count());
        }
    }
}
