package org.aleng.launcher;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.aleng.launcher.options.Limits;

/**
 * Runs the command line again in a JVM with another heap size, which a running JVM cannot change. {@code bin/aleng}
 * spares the usual sizes this second start by passing them to the first JVM.
 */
final class Relaunch {
    private Relaunch() {}

    static int withHeap(long bytes, List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of(
                "-Xms8m",
                "-Xmx" + bytes / 1024 + "k",
                "-D" + Limits.HEAP_LIMITED + "=true",
                "-Daleng.command=aleng",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(arguments);
        Process child = new ProcessBuilder(command).inheritIO().start();
        Runtime.getRuntime().addShutdownHook(new Thread(child::destroy));
        return child.onExit().join().exitValue();
    }
}
