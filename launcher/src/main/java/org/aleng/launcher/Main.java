package org.aleng.launcher;

import java.util.List;
import org.aleng.launcher.options.Commands;
import org.aleng.launcher.terminal.Terminal;

/** The process around a {@link Launcher}: the real streams, signals and the exit. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) throws InterruptedException {
        Preloader.begin();
        Launcher launcher = new Launcher(Terminal.ofProcess());
        Thread onSignal = new Thread(launcher::abandon, "aleng-signal");
        Runtime.getRuntime().addShutdownHook(onSignal);
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> launcher.failedElsewhere(failure));
        int status = launcher.run(Commands.translate(System.getProperty("aleng.command", "aleng"), List.of(arguments)));
        if (onSignal.getState() == Thread.State.NEW) {
            // All is flushed, and an orderly exit would only wait for compilations that nobody needs any more.
            Runtime.getRuntime().halt(status);
        }
        // After a signal the JVM ends the process itself, with that signal's status.
        Thread.currentThread().join();
    }
}
