package org.aleng.launcher.debug;

import com.oracle.truffle.api.debug.DebugException;
import com.oracle.truffle.api.debug.DebugScope;
import com.oracle.truffle.api.debug.DebugStackFrame;
import com.oracle.truffle.api.debug.DebugValue;
import com.oracle.truffle.api.debug.SuspendAnchor;
import com.oracle.truffle.api.debug.SuspendedEvent;
import com.oracle.truffle.api.source.SourceSection;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.aleng.launcher.breakpoints.Driver;
import org.aleng.launcher.breakpoints.Values;

/** What can be seen of a program while it is stopped. Each answer is text for the user. */
final class Stop {
    /** What the languages call a file's own frame. No function can have this name. */
    private static final String TOP_LEVEL = "top level";

    private static final int INNERMOST_LISTED = 30;
    private static final int OUTERMOST_LISTED = 10;

    private final Driver.Halt halt;
    private final SuspendedEvent event;
    private DebugStackFrame chosen;
    private List<DebugStackFrame> frames;

    Stop(Driver.Halt halt) {
        this.halt = halt;
        this.event = halt.event();
        this.chosen = event.getTopStackFrame();
    }

    SuspendedEvent event() {
        return event;
    }

    String announce() {
        String cause = "Stopped at ";
        if (halt.cause() == Driver.Cause.BREAKPOINT) {
            cause = "Breakpoint " + halt.rule().id() + " at ";
        } else if (halt.cause() == Driver.Cause.ERROR) {
            cause = "Stopped by an uncaught error at ";
        } else if (event.getSuspendAnchor() == SuspendAnchor.AFTER) {
            DebugValue result = event.getReturnValue();
            cause = result == null ? "An error passes through " : "Returned " + Values.briefly(result) + " to ";
        }
        return cause + placeOf(chosen) + "\n" + lineOf(chosen);
    }

    Listing listing() {
        SourceSection section = chosen.getSourceSection();
        return new Listing(section.getSource().getURI(), section.getSource().getCharacters(), section.getStartLine());
    }

    String backtrace() {
        StringJoiner lines = new StringJoiner("\n");
        int hidden = frames().size() - INNERMOST_LISTED - OUTERMOST_LISTED;
        for (int i = 0; i < frames().size(); i++) {
            if (i == INNERMOST_LISTED && hidden > 1) {
                lines.add("... " + hidden + " more");
                i += hidden;
            }
            lines.add("#" + i + " " + placeOf(frames().get(i)));
        }
        return lines.toString();
    }

    /** Makes watches and the lists of variables look into another frame, until the program goes on. */
    String choose(int number) {
        if (number >= frames().size()) {
            throw new Refusal("There is no frame " + number + ". The outermost is " + (frames().size() - 1) + ".");
        }
        chosen = frames().get(number);
        return "#" + number + " " + placeOf(chosen) + "\n" + lineOf(chosen);
    }

    /** The top level's own variables are the globals. */
    String locals() {
        DebugScope own = chosen.getScope();
        return TOP_LEVEL.equals(chosen.getName()) ? list(own, topLevel()) : list(own);
    }

    String globals() {
        return list(topLevel());
    }

    String evaluate(String expression) {
        try {
            return expression + " = " + Values.show(chosen.eval(expression));
        } catch (DebugException e) {
            return expression + " = " + Values.show(e);
        }
    }

    /** A module that has a top level of its own gives it as the frame's parent scope. */
    private DebugScope topLevel() {
        DebugScope own = chosen.getScope();
        return own != null && own.getParent() != null
                ? own.getParent()
                : event.getSession().getTopScope(chosen.getLanguage().getId());
    }

    private List<DebugStackFrame> frames() {
        if (frames == null) {
            frames = Driver.framesOf(event);
        }
        return frames;
    }

    /** The scopes go from the inside out, and a name that an inner one has is hidden in the others. */
    private static String list(DebugScope... scopes) {
        StringJoiner lines = new StringJoiner("\n").setEmptyValue("No variable has a value here.");
        List<String> inner = new ArrayList<>();
        for (DebugScope scope : scopes) {
            for (DebugValue variable : scope == null ? List.<DebugValue>of() : scope.getDeclaredValues()) {
                if (!inner.contains(variable.getName())) {
                    inner.add(variable.getName());
                    lines.add(variable.getName() + " = " + Values.briefly(variable));
                }
            }
        }
        return lines.toString();
    }

    private static String placeOf(DebugStackFrame frame) {
        SourceSection section = frame.getSourceSection();
        String place = section.getSource().getName() + ":" + section.getStartLine();
        return TOP_LEVEL.equals(frame.getName()) ? place : place + ", in " + frame.getName();
    }

    private static String lineOf(DebugStackFrame frame) {
        SourceSection section = frame.getSourceSection();
        return String.format(
                "%4s | %s", section.getStartLine(), section.getSource().getCharacters(section.getStartLine()));
    }
}
