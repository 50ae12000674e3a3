package org.aleng.launcher;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.aleng.launcher.options.Limits;
import org.aleng.launcher.posix.Libc;

/**
 * Replaces this JVM by one with another heap size, which a running JVM cannot change. The process stays the same, with
 * its descriptors. {@code bin/aleng} spares most runs this second start by passing the size to the first JVM.
 */
final class Relaunch {
    private Relaunch() {}

    static void withHeap(Limits limits, List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of(
                "-Xms8m",
                "-XX:NewSize=2m",
                "-Xmx" + limits.heapBytes() / 1024 + "k",
                "-D" + Limits.HEAP_LIMIT + "=" + limits.heapText(),
                "-Daleng.command=aleng",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(arguments);
        Libc.become(command);
        throw new IOException("cannot start " + command.get(0) + " for --max-memory.");
    }
}
