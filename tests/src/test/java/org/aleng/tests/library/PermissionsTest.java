package org.aleng.tests.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.graalvm.polyglot.io.FileSystem;
import org.graalvm.polyglot.io.IOAccess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PermissionsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Io.ReadFile(path)       | allowIO
            Io.Lines(path)          | allowIO
            Io.ReadLines(path)      | allowIO
            Io.WriteFile(path, "")  | allowIO
            Io.AppendFile(path, "") | allowIO
            Io.Exists(path)         | allowIO
            Io.IsDirectory(path)    | allowIO
            Io.List(path)           | allowIO
            Io.MakeDirectory(path)  | allowIO
            Io.Delete(path)         | allowIO
            Os.Env("PATH")          | allowEnvironmentAccess
            Os.Run(["true"])        | allowCreateProcess
            """)
    void aRefusalIsCaughtAndNamesThePermission(String call, String permission) throws IOException {
        Path file = Files.writeString(folder.resolve("f"), "kept");
        try (Host host = new Host(builder -> {})) {
            host.context.getBindings("aleng").putMember("path", file.toString());
            String caught = host.eval("Try " + call + " Catch e e.kind + e.message End");
            assertTrue(caught.startsWith("IOError") && caught.contains(permission), caught);
        }
        assertEquals("kept", Files.readString(file));
    }

    @Test
    void aReadOnlyFileSystemIsReadAndNotWritten() throws IOException {
        Files.writeString(folder.resolve("f"), "kept");
        FileSystem readOnly = FileSystem.newReadOnlyFileSystem(FileSystem.newDefaultFileSystem());
        IOAccess access = IOAccess.newBuilder().fileSystem(readOnly).build();
        try (Host host = new Host(builder -> builder.allowIO(access).currentWorkingDirectory(folder))) {
            assertTrue(host.error("Io.WriteFile(\"f\", \"\")").contains("allowIO"));
            assertEquals("kept", host.eval("Io.ReadFile(\"f\")"));
        }
    }

    @Test
    void aScriptSeesOnlyTheVariablesThatTheHostPasses() {
        try (Host host = new Host(builder -> builder.environment("MODE", "quiet"))) {
            assertEquals("[\"quiet\", null]", host.eval("[Os.Env(\"MODE\"), Os.Env(\"PATH\")]"));
        }
    }

    @Test
    void aProcessNeedsNoOtherPermission() {
        try (Host host = new Host(builder -> builder.allowCreateProcess(true))) {
            assertEquals("hi\n", host.eval("Os.Run([\"echo\", \"hi\"]).output"));
        }
    }
}
