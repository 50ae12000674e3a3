package org.aleng.launcher.testing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.aleng.launcher.options.Flag;
import org.aleng.launcher.options.UsageException;
import org.aleng.launcher.session.Invocation;
import org.aleng.tools.files.SourcePaths;

/** A file that an option names for a report. */
record ReportFile(String name, Path path) {
    /** Null if the option is not given. */
    static ReportFile of(Invocation invocation, Flag flag, String example) {
        String name = invocation.line().value(flag);
        if (name != null && name.toLowerCase(Locale.ROOT).endsWith(SourcePaths.EXTENSION)) {
            throw new UsageException(flag.name() + " would overwrite " + name + ". Name the report first, as in "
                    + flag.name() + " " + example + ".");
        }
        if (name != null
                && SourcePaths.hasLostBytes(invocation.terminal().folder().resolve(name))) {
            throw new UsageException("cannot write " + name + ": " + SourcePaths.LOST_BYTES + ".");
        }
        return name == null
                ? null
                : new ReportFile(name, invocation.terminal().folder().resolve(name));
    }

    /** A pipe or a device would show every version. */
    boolean canBeRewritten() {
        return !path.startsWith("/dev") && (Files.isRegularFile(path) || Files.notExists(path));
    }

    void write(String text) {
        try {
            if (Files.notExists(path)) {
                Files.createDirectories(path.getParent());
            }
            Files.write(path, text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UsageException("cannot write " + name + ": " + SourcePaths.reason(e) + ".");
        }
    }
}
