package org.aleng.launcher.session;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.aleng.launcher.languages.Language;
import org.aleng.launcher.options.CommandLine;
import org.aleng.launcher.options.Flags;
import org.aleng.launcher.options.LnsOptions;
import org.aleng.launcher.terminal.Terminal;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.EnvironmentAccess;

/**
 * Turns the command line into a context's settings. The context gets no explicit engine: Truffle then knows that the
 * code serves one context only, and compiles its globals and functions as constants.
 */
public final class ContextSetup {
    private ContextSetup() {}

    static Context.Builder builder(
            CommandLine line, Terminal terminal, Language language, Path workspace, Hosting hosting) {
        Context.Builder builder = Context.newBuilder()
                .in(terminal.in())
                .out(terminal.out())
                .err(terminal.err())
                .logHandler(terminal.err())
                .allowExperimentalOptions(true)
                .option(language.id() + ".Workspace", workspace.toString())
                .option(language.id() + ".OwnsProcessStreams", "true")
                .options(engineOptions(line));
        if (!line.has(Flags.SANDBOX)) {
            builder.allowAllAccess(true)
                    .currentWorkingDirectory(terminal.folder())
                    .processHandler(new LastingPipes());
            restoreLocale(builder);
            if (hosting != null) {
                hosting.applyTo(builder);
            }
        }
        return builder;
    }

    public static Map<String, String> engineOptions(CommandLine line) {
        Map<String, String> options = new HashMap<>(line.engineOptions());
        Jit.addOptions(line, options);
        Instruments.addOptions(line, options);
        LnsOptions.addEngineOptions(line, options);
        return options;
    }

    /** {@code bin/aleng} sets variables for the JVM's sake. Scripts, and the programs they start, get the user's. */
    private static void restoreLocale(Context.Builder builder) {
        String original = System.getProperty("aleng.userLocale");
        if (original == null) {
            return;
        }
        Map<String, String> environment = new HashMap<>(System.getenv());
        environment.remove(System.getProperty("aleng.addedVariable"));
        if (original.isEmpty()) {
            environment.remove("LC_ALL");
        } else {
            environment.put("LC_ALL", original);
        }
        builder.allowEnvironmentAccess(EnvironmentAccess.NONE).environment(environment);
    }
}
