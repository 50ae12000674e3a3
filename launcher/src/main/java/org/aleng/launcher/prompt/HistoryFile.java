package org.aleng.launcher.prompt;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/** Finds the file that keeps a prompt's inputs from one run to the next. */
final class HistoryFile {
    private HistoryFile() {}

    /** Null if there is nowhere to write it. The history then lasts for this run only. */
    static Path named(String name) {
        String state = System.getenv().getOrDefault("XDG_STATE_HOME", "");
        String home = System.getenv().getOrDefault("HOME", "");
        try {
            Path base = state.startsWith("/") ? Path.of(state) : Path.of(home, ".local", "state");
            if (!base.isAbsolute()) {
                return null;
            }
            // People type passwords into REPLs.
            Path folder = Files.createDirectories(
                    base.resolve("aleng"),
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
            return Files.isWritable(folder) ? folder.resolve(name + ".history") : null;
        } catch (IOException | InvalidPathException | UnsupportedOperationException e) {
            return null;
        }
    }
}
