package org.aleng.tests.library;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A path means what it means to the system. */
class PathsTest {
    @TempDir
    Path folder;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private Host host;

    /** Through the link, {@code current/..} is {@code releases}. */
    @BeforeEach
    void makeLinkedFolder() throws IOException {
        Files.createDirectories(folder.resolve("releases/v1"));
        Files.createSymbolicLink(folder.resolve("current"), Path.of("releases/v1"));
        Files.writeString(folder.resolve("releases/m.aleng"), "name = \"meant\"");
        Files.writeString(folder.resolve("m.aleng"), "name = \"other\"");
        host = hostIn(folder);
    }

    private Host hostIn(Path here) {
        return new Host(builder ->
                builder.allowAllAccess(true).currentWorkingDirectory(here).out(out));
    }

    @AfterEach
    void theUnrelatedFileIsUntouched() throws IOException {
        host.close();
        assertEquals("name = \"other\"", Files.readString(folder.resolve("m.aleng")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Io.ReadFile(p)                                                        | name = "meant"
            Io.ReadLines(p)[0]                                                    | name = "meant"
            (Import "current/../m").name                                          | meant
            Io.WriteFile(p, "new"); Io.ReadFile("releases/m.aleng")               | new
            Io.AppendFile(p, "!"); Io.Info("releases/m.aleng").size               | 15
            Io.Delete(p); Io.Exists(p)                                            | false
            Io.ReadBytes(p).Text()                                                | name = "meant"
            For chunk in Io.Chunks(p) Return chunk.Text() End                     | name = "meant"
            Csv.Read(p, {"header": false})[0][0]                                  | name = "meant"
            Io.WriteBytes(p, "new".Bytes()); Io.ReadFile("releases/m.aleng")      | new
            Io.Writer(p).Close(); Io.Info("releases/m.aleng").size                | 0
            Csv.Write(p, [[1]]); Io.Info("releases/m.aleng").size                 | 2
            Io.Rename(p, "current/../n"); Io.List("current/..")                   | ["n", "v1"]
            Io.CopyFile(p, "current/../n"); Io.ReadFile("releases/n")             | name = "meant"
            Io.MakeDirectory("current/../a/../b"); Io.List("releases")            | ["a", "b", "m.aleng", "v1"]
            Io.IsDirectory("current/../v1")                                       | true
            For f in Io.Walk("current/..") Return f End                           | current/../m.aleng
            Path.Absolute(p).EndsWith("/releases/m.aleng")                        | true
            Os.Run(["cat", "m.aleng"], {"folder": "current/.."}).output             | name = "meant"
            ["absent/../m.aleng", "m.aleng/", "m.aleng/../m.aleng"].Map(Io.Exists) | [false, false, false]
            """)
    void twoDotsLeaveTheFolderThatALinkLeadsTo(String code, String expected) {
        assertEquals(expected, host.eval("p = \"current/../m.aleng\"; " + code));
    }

    @Test
    void soDoTheyInALinkAndFromALinkedCurrentFolder() throws IOException {
        Files.createSymbolicLink(folder.resolve("releases/v1/up"), Path.of("../m.aleng"));
        host.eval("Io.WriteFile(\"current/up\", \"1\")");
        try (Host inside = hostIn(folder.resolve("current"))) {
            inside.eval("Io.WriteFile(\"../m.aleng\", Io.ReadFile(\"../m.aleng\") + 2)");
        }
        assertEquals("12", Files.readString(folder.resolve("releases/m.aleng")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Io.WriteFile(\"m.aleng/\", \"\")",
                "Io.WriteFile(\"new/\", \"\")",
                "Io.WriteFile(\"absent/../m.aleng\", \"\")",
                "Io.WriteFile(\"men\\u{FFFD}\", \"\")",
                "Io.Delete(\"m.aleng/.\")",
                "Io.Delete(\"current/\", {\"recursive\": true})",
                "Io.Delete(\"current/..\", {\"recursive\": true})",
                "Io.Rename(\"releases/m.aleng\", \"m.aleng\", {\"replace\": false})",
                "Io.Rename(\"m.aleng\", \"new/\")"
            })
    void whatTheSystemWouldRefuseChangesNothing(String code) {
        assertTrue(host.error(code).startsWith("IOError"));
        assertEquals(
                "[[\"current\", \"m.aleng\", \"releases\"], [\"m.aleng\", \"v1\"]]",
                host.eval("[\".\", \"releases\"].Map(Io.List)"));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aNameThatIsNotUtf8FindsItsOwnFileAgain() throws IOException {
        Path first = Files.writeString(Path.of(URI.create(folder.toUri() + "releases/v1/a+%FA")), "1");
        Path second = Files.writeString(Path.of(URI.create(folder.toUri() + "releases/v1/a+%FB")), "2");
        host.eval("For f in Io.Walk(\"current\") Io.WriteFile(f, Io.ReadFile(f) + \"!\") End");
        assertEquals("1!2!", Files.readString(first) + Files.readString(second));
        assertEquals("2", host.eval("Io.List(\"current\").length"));
        assertTrue(host.error("Os.Run([\"touch\", Io.List(\"current\")[0]])").contains("not valid UTF-8"));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void standardOutputKeepsItsOrderUnderAnyName() throws IOException {
        Files.createSymbolicLink(folder.resolve("out"), Path.of("/proc/self/fd/1"));
        host.eval(
                "For name in [\"out\", \"/dev/fd/1\", \"/dev/../dev/stdout\"] PrintRaw(1) Io.WriteFile(name, \"2\") Io.AppendFile(name, \"3\") End");
        assertEquals("123123123", out.toString(UTF_8));
    }

    @Test
    void aWalkIsSortedAndFollowsNoLink() throws IOException {
        Files.createSymbolicLink(folder.resolve("releases/v1/ring"), folder);
        host.eval("For name in [\"v1/a\", \"v1.txt\", \"v10\"] Io.WriteFile(\"releases/\" + name, \"\") End");
        assertEquals(
                "./m.aleng ./releases/m.aleng ./releases/v1.txt ./releases/v1/a ./releases/v10 ",
                host.eval("s = \"\" For f in Io.Walk(\".\") s += f + \" \" End s"));
        assertEquals("[true, true]", host.eval("i = Io.Info(\"current\"); [i.isLink, i.isDirectory]"));
        assertEquals("false", host.eval("Io.Delete(\"releases\", {\"recursive\": true}) Io.Exists(\"releases\")"));
    }

    @Test
    void aCopyIsNoMoreOpenThanItsOriginalAndMayBeTheOriginal() throws IOException {
        Files.setPosixFilePermissions(folder.resolve("m.aleng"), PosixFilePermissions.fromString("rwx------"));
        host.eval("Io.CopyFile(\"m.aleng\", \"copy\") Io.CopyFile(\"m.aleng\", \"m.aleng\")");
        assertEquals("rwx------", PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve("copy"))));
    }
}
