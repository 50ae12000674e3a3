package org.aleng.component;

import static org.aleng.component.Installation.BUILT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StartupCacheTest {
    private static final Result HELLO = Result.success("hello\n");

    @TempDir
    Path folder;

    /** One story, since making a cache takes a while. */
    @Test
    void aCacheIsMadeOnceInSilenceAndNeverGetsInTheWay() throws Exception {
        Installation copy = new Installation(folder.toRealPath().resolve("with space"));
        assertEquals(
                Result.success(""),
                Result.of(new ProcessBuilder(
                        "cp", "-Rp", BUILT.home().toString(), copy.home().toString())));
        Path cache = cacheOf(copy.home());
        Path orphan = cacheOf(folder.resolve("uninstalled"));
        Files.createDirectories(orphan.getParent());
        Files.writeString(orphan, "of an installation that is gone");

        try (Running first = new Running(locking(hello(copy)));
                Running second = new Running(locking(hello(copy)))) {
            assertEquals(HELLO, first.finish());
            assertEquals(HELLO, second.finish());
        }
        // The job that makes the cache holds none of the locks that its starter had.
        assertEquals(Result.success(""), Result.of(new ProcessBuilder("flock", "-n", folder + "/lock", "true")));
        Running.await(() -> Files.exists(cache) && Files.notExists(Path.of(cache + ".making")), () -> "no " + cache);
        assertFalse(Files.exists(orphan));

        ProcessBuilder strict = hello(copy);
        strict.environment().put("ALENG_JAVA_OPTS", "-XX:AOTMode=on -Xlog:class+load:file=classes.txt");
        assertEquals(HELLO, Result.of(strict));
        String classes = Files.readString(folder.resolve("classes.txt"));
        assertTrue(classes.contains("org.aleng.lang.syntax.Parser source: shared objects file"));
        assertTrue(classes.matches("(?s).*jdk\\.graal\\.compiler\\.truffle\\.\\S+ source: shared objects file.*"));

        Files.delete(cache);
        Files.writeString(cache, "damaged");
        assertEquals(HELLO, Result.of(hello(copy)));
    }

    @Test
    void theTrainingScriptRunsToItsLastLine() throws Exception {
        Result run = Result.of(
                BUILT.aleng(folder, BUILT.home().resolve("lib/training.aleng").toString()));
        assertTrue(run.out().endsWith("trained\n"), run.err());
        assertTrue(run.err().startsWith("NameError"), run.err());
    }

    private ProcessBuilder locking(ProcessBuilder command) {
        command.command().addAll(0, List.of("flock", "--shared", "lock"));
        return command;
    }

    private Path cacheOf(Path home) throws IOException {
        String build = Files.readString(BUILT.home().resolve("lib/build-id")).strip();
        return Path.of(folder.resolve("user/.cache/aleng") + home.toString(), build + ".aot");
    }

    private ProcessBuilder hello(Installation installation) {
        ProcessBuilder command = installation.aleng(folder, "-e", "Print(\"hello\")");
        command.environment().remove("ALENG_CACHE");
        command.environment().put("HOME", folder.resolve("user").toString());
        return command;
    }
}
