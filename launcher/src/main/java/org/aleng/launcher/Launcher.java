package org.aleng.launcher;

import java.io.IOException;
import java.util.List;

/** Runs one command line to its exit status. It touches nothing global, so tests run it in their own process. */
public final class Launcher {
    private final Terminal terminal;
    private final Supervisor supervisor;

    public Launcher(Terminal terminal) {
        this.terminal = terminal;
        this.supervisor = new Supervisor(terminal);
    }

    public int run(List<String> arguments) {
        return supervisor.run(() -> dispatch(arguments));
    }

    /** Ends the run from another thread, keeping what it has printed so far. */
    void abandon() {
        supervisor.abandon();
    }

    void failedElsewhere(Throwable failure) {
        supervisor.failedElsewhere(failure);
    }

    private int dispatch(List<String> arguments) {
        try {
            CommandLine line = CommandLine.parse(arguments);
            Limits limits = Limits.of(line);
            if (limits.needsNewJvm()) {
                return Relaunch.withHeap(limits.heapBytes(), arguments);
            }
            supervisor.enforce(limits);
            return line.mode().action().run(new Invocation(line, terminal, supervisor));
        } catch (UsageException e) {
            terminal.complain(e.getMessage());
            return ExitStatus.USAGE;
        } catch (IOException e) {
            terminal.complain(e.getMessage());
            return ExitStatus.FAILURE;
        }
    }
}
