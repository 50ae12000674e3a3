package org.aleng.launcher.warm;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.aleng.launcher.Launcher;
import org.aleng.launcher.languages.Language;
import org.aleng.launcher.terminal.Terminal;

/**
 * Runs scripts until the JVM has compiled the interpreter, the start of a context and, above all, the Graal compiler.
 * Each round has a new engine, so Graal compiles the training scripts anew and gets its exercise.
 */
final class WarmUp {
    private static final int SHORT_RUNS = 12;

    private WarmUp() {}

    static void run(Path lib, Path folder, Duration time) {
        String training = lib.resolve("training.aleng").toString();
        for (long start = System.nanoTime(); System.nanoTime() - start < time.toNanos(); ) {
            launch(folder, "--engine.BackgroundCompilation=false", training);
            launch(folder, "--check", training);
            launch(folder, "--format", "--check", training);
            for (Language language : Language.values()) {
                launch(folder, "--language", language.id(), "-e", "");
            }
            for (int i = 0; i < SHORT_RUNS; i++) {
                launch(folder, "-e", "Print(\"line \" + " + i + ")");
            }
        }
    }

    private static void launch(Path folder, String... arguments) {
        OutputStream nowhere = OutputStream.nullOutputStream();
        Launcher launcher = new Launcher(new Terminal(InputStream.nullInputStream(), nowhere, nowhere, folder));
        launcher.run(List.of(arguments));
        launcher.tidyUp();
    }
}
