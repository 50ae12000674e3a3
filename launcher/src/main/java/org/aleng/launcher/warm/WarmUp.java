package org.aleng.launcher.warm;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.aleng.launcher.Launcher;
import org.aleng.launcher.terminal.Terminal;

/**
 * Runs scripts until the JVM has compiled the interpreters, the library, the start of a context and, above all, the Graal
 * compiler. Each run has a new engine, so Graal compiles the scripts anew and gets its exercise.
 */
final class WarmUp {
    private static final int SHORT_RUNS = 12;
    private static final String AWAIT_COMPILER = "--engine.BackgroundCompilation=false";

    private final List<List<String>> round = new ArrayList<>();
    private final Path scratch;

    /** The scripts may overwrite the scratch file. */
    WarmUp(Path lib, Path scratch) throws IOException {
        this.scratch = scratch;
        String training = lib.resolve("training.aleng").toString();
        Path folder = lib.resolve("warm-up");
        for (int i = 0; i < SHORT_RUNS; i++) {
            round.add(List.of("-e", "Print(\"line \" + " + i + ")"));
        }
        round.add(List.of("--check", training));
        round.add(List.of("--format", "--check", training));
        round.add(List.of("--test", folder.toString()));
        round.add(List.of(AWAIT_COMPILER, training));
        try (Stream<Path> scripts = Files.list(folder)) {
            scripts.sorted().forEach(script -> round.add(List.of(script.toString(), scratch.toString())));
        }
    }

    /** It counts processor time, so that a busy machine gets as warm a server as an idle one. */
    void run(Duration budget) {
        Duration end = processorTime().plus(budget);
        for (int i = 0; processorTime().compareTo(end) < 0; i++) {
            OutputStream nowhere = OutputStream.nullOutputStream();
            Launcher launcher =
                    new Launcher(new Terminal(InputStream.nullInputStream(), nowhere, nowhere, scratch.getParent()));
            launcher.run(round.get(i % round.size()));
            launcher.tidyUp();
        }
    }

    private static Duration processorTime() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
    }
}
