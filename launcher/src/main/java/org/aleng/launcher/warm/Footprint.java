package org.aleng.launcher.warm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aleng.launcher.posix.Libc;

/** The memory that the server holds. */
final class Footprint {
    private static final Pattern RESIDENT = Pattern.compile("VmRSS:\\s*(\\d+)");

    private Footprint() {}

    /** Gives back to the system what the last runs needed. */
    static void shrink() {
        System.gc();
        Libc.call("malloc_trim", 0);
    }

    static long megabytes() throws IOException {
        Matcher kilobytes = RESIDENT.matcher(Files.readString(Path.of("/proc/self/status")));
        return kilobytes.find() ? Long.parseLong(kilobytes.group(1)) / 1024 : 0;
    }
}
