package org.aleng.launcher.breakpoints;

import com.oracle.truffle.api.debug.Breakpoint;
import com.oracle.truffle.api.debug.DebugException;
import com.oracle.truffle.api.debug.DebugStackFrame;
import com.oracle.truffle.api.debug.Debugger;
import com.oracle.truffle.api.debug.DebuggerSession;
import com.oracle.truffle.api.debug.SuspendedEvent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.graalvm.polyglot.Engine;

/** Decides where a program stops, for the terminal debugger and the debug adapter alike. */
public final class Driver implements AutoCloseable {
    /** Whoever shows the program to the user. Both calls come on the program's thread, and never two at once. */
    public interface Front {
        /** The program goes on when this returns: by one step if {@link Driver#step} was called, else freely. */
        void stopped(Halt halt);

        void log(String line);
    }

    /** Why a program has stopped. */
    public enum Cause {
        STEP,
        PAUSE,
        BREAKPOINT,
        ERROR
    }

    /** The rule is null unless a breakpoint is the cause. */
    public record Halt(SuspendedEvent event, Cause cause, Rule rule) {}

    /** After these there is no stack, or no memory, left to look around with. */
    private static final Set<String> UNINSPECTABLE = Set.of("RecursionError", "MemoryError");

    private record Installed(Rule rule, AtomicLong hits) {}

    private final Front front;
    private final DebuggerSession session;
    private final Map<Breakpoint, Installed> installed = new ConcurrentHashMap<>();
    private final Map<Thread, Step> steps = new ConcurrentHashMap<>();
    private volatile boolean pauseWanted;
    private Breakpoint onErrors;

    public Driver(Engine engine, Front front) {
        this.front = front;
        this.session = Debugger.find(engine).startSession(this::suspended);
    }

    public void install(Breakpoint breakpoint, Rule rule) {
        installed.put(breakpoint, new Installed(rule, new AtomicLong()));
        session.install(breakpoint);
    }

    public void remove(Breakpoint breakpoint) {
        breakpoint.dispose();
        installed.remove(breakpoint);
    }

    public void stopOnErrors(boolean caught, boolean uncaught) {
        if (onErrors != null) {
            onErrors.dispose();
        }
        onErrors = caught || uncaught
                ? session.install(
                        Breakpoint.newExceptionBuilder(caught, uncaught).build())
                : null;
    }

    /** Stops at the next statement. Any thread may ask. */
    public void pause() {
        pauseWanted = true;
        session.suspendNextExecution();
    }

    /** Only during {@link Front#stopped}. */
    public void step(SuspendedEvent from, Step.Way way) {
        steps.put(Thread.currentThread(), new Step(way, from));
    }

    /** The calls under way that a script spells, innermost first. */
    public static List<DebugStackFrame> framesOf(SuspendedEvent event) {
        List<DebugStackFrame> frames = new ArrayList<>();
        for (DebugStackFrame frame : event.getStackFrames()) {
            if (!frame.isInternal() && frame.getSourceSection() != null) {
                frames.add(frame);
            }
        }
        return frames;
    }

    private synchronized void suspended(SuspendedEvent event) {
        Halt halt = haltAt(event);
        if (halt != null) {
            pauseWanted = false;
            steps.remove(Thread.currentThread());
            front.stopped(halt);
        }
    }

    /** Null if the program is to go on. */
    private Halt haltAt(SuspendedEvent event) {
        if (event.getException() != null && isWorthAStop(event.getException())) {
            return new Halt(event, Cause.ERROR, null);
        }
        // Each of them counts the hit and logs, whether or not another stops.
        List<Rule> stopping = event.getBreakpoints().stream()
                .map(installed::get)
                .filter(breakpoint -> breakpoint != null && stops(breakpoint, event.getTopStackFrame()))
                .map(Installed::rule)
                .sorted(Comparator.comparingInt(Rule::id))
                .toList();
        Step step = steps.get(Thread.currentThread());
        if (!stopping.isEmpty()) {
            return new Halt(event, Cause.BREAKPOINT, stopping.get(0));
        } else if (pauseWanted) {
            return new Halt(event, Cause.PAUSE, null);
        }
        return step != null && step.endsAt(event) ? new Halt(event, Cause.STEP, null) : null;
    }

    /** An exit and an interrupt are exceptions too, but have no members. */
    private static boolean isWorthAStop(DebugException error) {
        String kind = Values.memberOf(error, "kind");
        return kind != null
                ? !UNINSPECTABLE.contains(kind)
                : error.getExceptionObject() != null
                        && error.getExceptionObject().getProperties() != null;
    }

    private boolean stops(Installed breakpoint, DebugStackFrame frame) {
        Rule rule = breakpoint.rule();
        try {
            if (!rule.appliesTo(frame)
                    || !rule.hits().holdsFor(breakpoint.hits().incrementAndGet())) {
                return false;
            }
        } catch (DebugException e) {
            front.log("The condition '" + rule.condition() + "' failed: " + e.getMessage());
            return true;
        }
        if (rule.message() != null) {
            front.log(rule.messageIn(frame));
        }
        return rule.message() == null;
    }

    @Override
    public void close() {
        session.close();
    }
}
