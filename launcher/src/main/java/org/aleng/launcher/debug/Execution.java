package org.aleng.launcher.debug;

import com.oracle.truffle.api.debug.Debugger;
import com.oracle.truffle.api.debug.DebuggerSession;
import com.oracle.truffle.api.debug.SuspendedEvent;
import java.time.Duration;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.aleng.launcher.prompt.Prompt;
import org.aleng.launcher.script.Script;
import org.aleng.launcher.session.ExitStatus;
import org.aleng.launcher.session.Invocation;
import org.aleng.launcher.session.Session;
import org.graalvm.polyglot.PolyglotException;

/** One run of a program, in a context of its own so that nothing is left from the run before. */
final class Execution implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMillis(200);

    private final Script script;
    private final Prompt prompt;
    private final Session session;
    private volatile DebuggerSession debugger;

    /** Set while a pause has been asked for or is under way, so that Ctrl-C must do more than ask again. */
    private volatile boolean pausing;

    private boolean abandoned;

    Execution(Invocation invocation, Script script, Prompt prompt) {
        this.script = script;
        this.prompt = prompt;
        this.session = invocation.open(
                prompt.connect(invocation.contextBuilder(script.language(), script.workspace(), script.arguments())));
    }

    /** Reports the program's syntax errors, and gives whether it has none. */
    boolean parse() {
        try {
            session.context().parse(script.source());
            return true;
        } catch (PolyglotException e) {
            session.report(e);
            return false;
        }
    }

    /** Runs to the end. At each stop {@code onStop} runs on the program's own thread, which goes on when it returns. */
    void run(Breakpoints breakpoints, boolean stopAtOnce, Consumer<Stop> onStop) {
        try (DebuggerSession started =
                Debugger.find(session.context().getEngine()).startSession(event -> stopped(event, onStop))) {
            debugger = started;
            breakpoints.attach(started);
            if (stopAtOnce) {
                started.suspendNextExecution();
            }
            prompt.onInterrupt(this::interrupt);
            evaluate();
        } finally {
            prompt.onInterrupt(() -> {});
            breakpoints.detach();
        }
    }

    /** Ends a stopped program where it is. */
    void abandon(Stop stop) {
        abandoned = true;
        stop.event().prepareKill();
    }

    private void stopped(SuspendedEvent event, Consumer<Stop> onStop) {
        if (!abandoned) {
            pausing = true;
            onStop.accept(new Stop(event));
            pausing = false;
        }
    }

    private void evaluate() {
        int status = ExitStatus.SUCCESS;
        try {
            session.context().eval(script.source());
        } catch (PolyglotException e) {
            if (abandoned || e.isCancelled()) {
                return;
            }
            prompt.finishLine();
            status = e.isInterrupted() ? ExitStatus.INTERRUPTED : session.report(e);
        }
        prompt.say(
                status == ExitStatus.SUCCESS ? "The program ended." : "The program ended with status " + status + ".");
    }

    /** Ctrl-C pauses at the next statement. A watch that never ends, or a long sleep, comes to none. */
    private void interrupt() {
        if (!pausing) {
            pausing = true;
            debugger.suspendNextExecution();
            return;
        }
        try {
            session.context().interrupt(PATIENCE);
        } catch (TimeoutException e) {
            // After a watch is interrupted the program is still stopped, and so has not left its context.
        }
    }

    @Override
    public void close() {
        session.close();
    }
}
