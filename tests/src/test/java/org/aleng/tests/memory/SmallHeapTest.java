package org.aleng.tests.memory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.aleng.tests.scripts.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@link Hoarders} and a short {@link Soak} in hosts with a heap of 256 MB. Each prints only what went wrong. */
class SmallHeapTest {
    @TempDir
    Path folder;

    @Test
    void noScriptFillsTheHeap() throws Exception {
        run(Hoarders.class, Checkout.resolve("tests/memory/hoarders.txt").toString(), folder.toString());
    }

    /** {@code -Dsoak=600} makes it the long form, which outlasts the usual time limit of a test. */
    @Test
    @Timeout(value = 1, unit = TimeUnit.DAYS)
    void manyContextsShareOneEngine() throws Exception {
        System.out.print(run(Soak.class, System.getProperty("soak", "3")));
    }

    /** The host has this JVM's flags, and so its JIT. Gives what it wrote to standard error. */
    private String run(Class<?> host, String... arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of(System.getProperty("java.home") + "/bin/java"));
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of("-Xmx256m", "-cp", System.getProperty("java.class.path"), host.getName()));
        command.addAll(List.of(arguments));
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        Process process = new ProcessBuilder(command)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            assertTrue(process.waitFor(300 + Integer.getInteger("soak", 0), TimeUnit.SECONDS), "It does not end.");
        } finally {
            process.destroyForcibly();
        }
        assertEquals("", Files.readString(out));
        assertEquals(0, process.exitValue(), Files.readString(err));
        return Files.readString(err);
    }
}
