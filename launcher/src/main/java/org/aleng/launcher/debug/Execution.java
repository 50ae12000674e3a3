package org.aleng.launcher.debug;

import com.oracle.truffle.api.debug.DebugException;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.aleng.launcher.breakpoints.Driver;
import org.aleng.launcher.breakpoints.Step;
import org.aleng.launcher.breakpoints.Values;
import org.aleng.launcher.prompt.Prompt;
import org.aleng.launcher.script.Script;
import org.aleng.launcher.session.ExitStatus;
import org.aleng.launcher.session.Invocation;
import org.aleng.launcher.session.Session;
import org.aleng.launcher.terminal.Terminal;
import org.graalvm.polyglot.PolyglotException;

/** One run of a program, in a context of its own so that nothing is left from the run before. */
final class Execution implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMillis(200);

    private final Script script;
    private final Prompt prompt;
    private final Terminal terminal;
    private final Session session;
    private volatile Driver driver;

    /** Set while a pause has been asked for or is under way, so that Ctrl-C must do more than ask again. */
    private volatile boolean pausing;

    private boolean abandoned;

    /** The report of the error at which the program last stopped, which its end need not repeat. */
    private String reported;

    Execution(Invocation invocation, Script script, Prompt prompt) {
        this.script = script;
        this.prompt = prompt;
        this.terminal = invocation.terminal();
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
        Driver.Front front = new Driver.Front() {
            @Override
            public void stopped(Driver.Halt halt) {
                Execution.this.stopped(halt, onStop);
            }

            @Override
            public void log(String line) {
                prompt.say(line);
            }
        };
        try (Driver started = new Driver(session.context().getEngine(), front)) {
            driver = started;
            breakpoints.attach(started);
            started.stopOnErrors(false, true);
            if (stopAtOnce) {
                started.pause();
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

    void step(Stop from, Step.Way way) {
        driver.step(from.event(), way);
    }

    private void stopped(Driver.Halt halt, Consumer<Stop> onStop) {
        if (!abandoned) {
            pausing = true;
            if (halt.cause() == Driver.Cause.ERROR) {
                DebugException error = halt.event().getException();
                reported = Objects.requireNonNullElse(Values.memberOf(error, "report"), error.getMessage());
                prompt.finishLine();
                terminal.printError(reported);
            }
            onStop.accept(new Stop(halt));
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
            if (e.isInterrupted()) {
                status = ExitStatus.INTERRUPTED;
            } else {
                status = reported != null && e.getMessage() != null && reported.startsWith(e.getMessage())
                        ? ExitStatus.FAILURE
                        : session.report(e);
            }
        }
        prompt.say(
                status == ExitStatus.SUCCESS ? "The program ended." : "The program ended with status " + status + ".");
    }

    /** Ctrl-C pauses at the next statement. A watch that never ends, or a long sleep, comes to none. */
    private void interrupt() {
        if (!pausing) {
            pausing = true;
            driver.pause();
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
