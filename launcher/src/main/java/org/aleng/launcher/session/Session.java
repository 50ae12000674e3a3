package org.aleng.launcher.session;

import org.aleng.launcher.dap.DebugAdapter;
import org.aleng.launcher.terminal.Terminal;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;

/** An open context, and the launcher's way of reporting what goes wrong in it. */
public final class Session implements AutoCloseable {
    private final Context context;
    private final Terminal terminal;
    private final Supervisor supervisor;

    /** Null without {@code --dap}. */
    private final DebugAdapter adapter;

    private int status = ExitStatus.SUCCESS;

    Session(Context context, Terminal terminal, Supervisor supervisor, DebugAdapter adapter) {
        this.context = context;
        this.terminal = terminal;
        this.supervisor = supervisor;
        this.adapter = adapter;
    }

    public Context context() {
        return context;
    }

    /** Runs a source, reports its error if it has one, and gives the exit status. */
    public int run(Source source) {
        try {
            context.eval(source);
            return ExitStatus.SUCCESS;
        } catch (PolyglotException e) {
            return report(e);
        }
    }

    /** Tells the user of an error, and gives the exit status that it calls for. */
    public int report(PolyglotException error) {
        status = error.isExit() ? error.getExitStatus() : ExitStatus.FAILURE;
        if (error.isExit()) {
            return status;
        }
        if (ErrorReport.isOutOfMemory(error) || (error.isInternalError() && supervisor.memoryWasShort())) {
            supervisor.ranOutOfMemory();
        }
        if (!supervisor.hasEnded() && !error.isCancelled()) {
            terminal.printError(ErrorReport.of(error));
        }
        return status;
    }

    /** Whether nothing more may run after this error, once reported: the script exited, or ran into a limit. */
    public boolean isEndedBy(PolyglotException error) {
        return error.isExit() || error.isCancelled() || supervisor.hasEnded();
    }

    @Override
    public void close() {
        try {
            context.close();
        } catch (PolyglotException e) {
            // Closing throws again whatever cancelled or exited the context.
            if (!e.isCancelled() && !e.isExit()) {
                throw e;
            }
        } finally {
            if (adapter != null) {
                adapter.finish(status);
            }
        }
    }
}
