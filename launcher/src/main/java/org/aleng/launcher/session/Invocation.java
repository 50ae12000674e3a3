package org.aleng.launcher.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.aleng.launcher.dap.DebugAdapter;
import org.aleng.launcher.languages.Language;
import org.aleng.launcher.options.CommandLine;
import org.aleng.launcher.options.Flags;
import org.aleng.launcher.options.UsageException;
import org.aleng.launcher.terminal.Terminal;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;

/** What a mode works with: the command line, the streams, and contexts set up as the command line asks. */
public final class Invocation {
    private final CommandLine line;
    private final Terminal terminal;
    private final Supervisor supervisor;
    private final Hosting hosting;

    /** For the context that is being set up. Null without {@code --dap}. */
    private DebugAdapter adapter;

    public Invocation(CommandLine line, Terminal terminal, Supervisor supervisor, Hosting hosting) {
        this.line = line;
        this.terminal = terminal;
        this.supervisor = supervisor;
        this.hosting = hosting;
    }

    public CommandLine line() {
        return line;
    }

    public Terminal terminal() {
        return terminal;
    }

    /** The language that {@code --language} names, or else the given one. */
    public Language languageOr(Language usual) {
        String id = line.value(Flags.LANGUAGE);
        if (id == null) {
            return usual;
        }
        return Language.withId(id.toLowerCase(Locale.ROOT))
                .orElseThrow(
                        () -> new UsageException("unknown language '" + id + "'. Choose from " + Language.ids() + "."));
    }

    /** A builder with the streams, permissions and options of this run, for a mode to adjust and {@link #open}. */
    public Context.Builder contextBuilder(Language language, Path workspace, List<String> arguments) {
        Context.Builder builder = ContextSetup.builder(line, terminal, language, workspace, hosting)
                .arguments(language.id(), arguments.toArray(new String[0]));
        if (line.has(Flags.DAP)) {
            adapter = Instruments.openDebugAdapter(line);
            builder.out(adapter.copying(terminal.out(), "stdout")).err(adapter.copying(terminal.err(), "stderr"));
        }
        return builder;
    }

    /** Builds the context, and puts it under the run's limits. */
    public Session open(Context.Builder builder) {
        boolean hasTools = Instruments.wanted(line);
        if (hasTools) {
            Instruments.makeVisible();
            // They announce their port on standard output, and then wait.
            terminal.out().stopBuffering();
        }
        Context context;
        try {
            context = builder.build();
        } catch (IllegalArgumentException | PolyglotException e) {
            throw new UsageException(e.getMessage());
        }
        if (adapter != null) {
            adapter.start(context, terminal::print);
        }
        supervisor.watch(context, hasTools);
        return new Session(context, terminal, supervisor, adapter);
    }
}
