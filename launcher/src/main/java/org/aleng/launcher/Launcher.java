package org.aleng.launcher;

import java.io.IOException;
import java.util.List;
import org.aleng.launcher.debug.TerminalDebugger;
import org.aleng.launcher.modes.Help;
import org.aleng.launcher.modes.RunScript;
import org.aleng.launcher.modes.SourceTools;
import org.aleng.launcher.modes.Version;
import org.aleng.launcher.options.CommandLine;
import org.aleng.launcher.options.Limits;
import org.aleng.launcher.options.UsageException;
import org.aleng.launcher.repl.Repl;
import org.aleng.launcher.session.ExitStatus;
import org.aleng.launcher.session.Hosting;
import org.aleng.launcher.session.Invocation;
import org.aleng.launcher.session.Supervisor;
import org.aleng.launcher.terminal.Terminal;
import org.aleng.launcher.testing.TestCommand;

/** Runs one command line to its exit status. It touches nothing global, so tests run it in their own process. */
public final class Launcher {
    private final Terminal terminal;
    private final Supervisor supervisor;
    private final Hosting hosting;

    public Launcher(Terminal terminal) {
        this(terminal, null);
    }

    /** The hosting is null for a run that has the process to itself. */
    public Launcher(Terminal terminal, Hosting hosting) {
        this.hosting = hosting;
        this.terminal = terminal;
        this.supervisor = new Supervisor(terminal);
    }

    public int run(List<String> arguments) {
        return supervisor.run(() -> dispatch(arguments));
    }

    /** Ends the run from another thread, keeping what it has printed so far. */
    public void abandon() {
        supervisor.abandon();
    }

    /** For a process that goes on after the run: frees what the run holds, and tells whether nothing is left of it. */
    public boolean tidyUp() {
        return supervisor.tidyUp();
    }

    public void failedElsewhere(Throwable failure) {
        supervisor.failedElsewhere(failure);
    }

    private int dispatch(List<String> arguments) {
        try {
            CommandLine line = CommandLine.parse(arguments);
            Limits limits = Limits.of(line);
            if (limits.needsNewJvm()) {
                Relaunch.withHeap(limits, arguments);
            }
            supervisor.enforce(limits);
            return perform(new Invocation(line, terminal, supervisor, hosting));
        } catch (UsageException e) {
            terminal.complain(e.getMessage());
            return ExitStatus.USAGE;
        } catch (IOException e) {
            terminal.complain(e.getMessage());
            return ExitStatus.FAILURE;
        }
    }

    private static int perform(Invocation invocation) throws IOException {
        CommandLine line = invocation.line();
        return switch (line.mode()) {
            case RUN -> RunScript.run(invocation);
            case REPL -> Repl.run(invocation);
            case DEBUG -> TerminalDebugger.run(invocation);
            case TEST, JUNIT -> TestCommand.run(invocation);
            case CHECK, STRICT -> SourceTools.check(invocation);
            case FORMAT -> SourceTools.format(invocation);
            case LSP -> SourceTools.serve(invocation);
            case WARM ->
                throw new UsageException(
                        "--warm comes first and alone, as in: aleng --warm start. It needs Linux, and a build that had a C compiler.");
            case VERSION -> Version.print(invocation);
            case HELP -> Help.print(invocation);
        };
    }
}
