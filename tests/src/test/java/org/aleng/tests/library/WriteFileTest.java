package org.aleng.tests.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import org.aleng.tests.scripts.Checkout;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WriteFileTest {
    private static final String FULL = "IOError: Cannot write \"f\": no space left on device.";

    @TempDir
    Path folder;

    private final WatchedFiles files = new WatchedFiles();
    private Path file;
    private Host host;

    @BeforeEach
    void makeFile() throws IOException {
        file = Files.writeString(folder.resolve("f"), "old text");
        host = files.host(folder);
    }

    @AfterEach
    void leavesNothingBehind() {
        assertEquals("[]", host.eval("Io.List(\".\").Filter(Fn(name) name.StartsWith(\".\") End)"));
        assertEquals(0, files.openCount());
        host.close();
    }

    @Test
    void keepsPermissions() throws IOException {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-----"));
        host.eval("Io.WriteFile(\"f\", \"né\")");
        assertEquals("né", Files.readString(file));
        assertEquals("rwxr-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }

    @Test
    void writesThroughSymbolicLinksEvenToAFileThatIsNotThereYet() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("f"));
        Path loose = Files.createSymbolicLink(folder.resolve("loose"), Path.of("new"));
        host.eval("Io.WriteFile(\"link\", \"1\") Io.WriteFile(\"loose\", \"2\")");
        assertTrue(Files.isSymbolicLink(link) && Files.isSymbolicLink(loose));
        assertEquals("12", Files.readString(file) + Files.readString(folder.resolve("new")));
        assertEquals(Files.getPosixFilePermissions(file), Files.getPosixFilePermissions(folder.resolve("new")));
    }

    @Test
    void refusesACircleOfLinks() throws IOException {
        Files.createSymbolicLink(folder.resolve("ring"), Path.of("ring"));
        assertTrue(host.error("Io.WriteFile(\"ring\", \"\")").contains("circle"));
    }

    @Test
    void keepsHardLinksAndRestoresThemAfterAFailure() throws IOException {
        Path twin = Files.createLink(folder.resolve("twin"), file);
        // The draft is written first, and the file second.
        files.goodWrites = 1;
        files.midWrite = () -> {};
        assertEquals(FULL, host.error("Io.WriteFile(\"f\", \"x\" * 100)"));
        assertEquals("old text", Files.readString(twin));
        host.eval("Io.WriteFile(\"f\", \"new\")");
        assertEquals("new", Files.readString(twin));
    }

    @Test
    void theOldFileIsWholeInTheMiddleOfAWriteAndAfterItFails() throws IOException {
        List<String> whatAKillWouldLeave = new ArrayList<>();
        files.midWrite = () -> whatAKillWouldLeave.add(Checkout.read(file));
        assertEquals(FULL, host.error("Io.WriteFile(\"f\", \"x\" * 100)"));
        assertEquals(List.of("old text"), whatAKillWouldLeave);
        assertEquals("old text", Files.readString(file));
    }

    @Test
    void aFailedNewFileIsNotThere() throws IOException {
        Files.delete(file);
        files.midWrite = () -> {};
        assertEquals(FULL, host.error("Io.WriteFile(\"f\", \"x\" * 100)"));
        assertEquals("false", host.eval("Io.Exists(\"f\")"));
    }
}
