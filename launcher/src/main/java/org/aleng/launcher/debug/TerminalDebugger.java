package org.aleng.launcher.debug;

import com.oracle.truffle.api.debug.SuspendedEvent;
import java.io.IOException;
import java.util.List;
import org.aleng.launcher.options.Flags;
import org.aleng.launcher.options.UsageException;
import org.aleng.launcher.prompt.Prompt;
import org.aleng.launcher.script.Script;
import org.aleng.launcher.session.ExitStatus;
import org.aleng.launcher.session.Invocation;

/**
 * {@code --debug}: obeys the debugger's commands, for a program in any language.
 *
 * <p>There is one thread. {@code run} does not return until the program has ended; at each stop Truffle calls back, and
 * the same commands are read from inside that call until one of them lets the program go on.
 */
public final class TerminalDebugger {
    private static final String PROMPT = "debug> ";

    private final Invocation invocation;
    private final Prompt prompt;
    private final Breakpoints breakpoints = new Breakpoints();
    private final Numbered<String> watches = new Numbered<>("watch");

    /** The program last named, even if it has syntax errors; or null. */
    private Script script;

    /** Its next or present run, or null if none has been prepared. */
    private Execution execution;

    /** Null unless the program is stopped. */
    private Stop stop;

    /** Set when {@link #script} has been read but not parsed, which must wait until the old program has ended. */
    private boolean loading;

    private boolean exiting;
    private int status = ExitStatus.SUCCESS;

    private TerminalDebugger(Invocation invocation, Prompt prompt, Script script) {
        this.invocation = invocation;
        this.prompt = prompt;
        this.script = script;
        this.loading = script != null;
    }

    public static int run(Invocation invocation) throws IOException {
        boolean named =
                !invocation.line().operands().isEmpty() || invocation.line().has(Flags.CODE);
        Script script = named ? Script.of(invocation) : null;
        CommandAssistant assistant = new CommandAssistant(invocation.terminal().folder());
        try (Prompt prompt = Prompt.open(invocation.terminal(), "debugger", assistant)) {
            return new TerminalDebugger(invocation, prompt, script).loop();
        }
    }

    private int loop() {
        while (!exiting) {
            if (loading) {
                loading = false;
                discardExecution();
                if (prepare()) {
                    prompt.say("Loaded " + script.source().getName() + ".");
                }
            }
            obeyNext();
        }
        discardExecution();
        return status;
    }

    private void stopped(Stop where) {
        stop = where;
        prompt.say(where.announce(breakpoints.idOf(where.event().getBreakpoints())));
        while (stop != null) {
            obeyNext();
        }
    }

    private void obeyNext() {
        try {
            String line = prompt.read(PROMPT, text -> false);
            if (line == null) {
                exit();
            } else if (!line.isBlank()) {
                obey(Words.of(line));
            }
        } catch (Refusal e) {
            invocation.terminal().printError(e.getMessage());
        } catch (UsageException e) {
            invocation.terminal().complain(e.getMessage());
        } catch (IOException e) {
            invocation.terminal().complain("cannot read a command: " + e.getMessage() + ".");
            status = ExitStatus.FAILURE;
            exit();
        }
    }

    private void obey(Words words) {
        Command command = Command.find(words.first());
        if (command == null) {
            throw Command.unknown(words.first());
        } else if (!command.takesOperands() && !words.rest().isEmpty()) {
            throw command.misused();
        }
        switch (command) {
            case LOAD -> load(Words.unquoted(words.rest()));
            case RUN -> start(false);
            case BREAKPOINT -> prompt.say(breakpoint(words.rest()));
            case WATCH -> prompt.say(watch(words.rest()));
            case STEP -> step(words.rest());
            case CONTINUE -> resume().prepareContinue();
            case BACKTRACE -> prompt.say(stop().backtrace());
            case FRAME -> prompt.say(stop().choose(Words.number(words.rest(), command)));
            case LOCALS -> prompt.say(stop().locals());
            case GLOBALS -> prompt.say(stop().globals());
            case HELP -> prompt.say(Command.table());
            case EXIT -> exit();
        }
    }

    private void load(String name) {
        if (!name.isEmpty()) {
            script = Script.named(invocation, name, List.of());
        } else if (script == null) {
            throw new Refusal("Name the program: load FILE");
        } else if (script.source().getPath() != null) {
            script = Script.named(invocation, script.source().getName(), script.arguments());
        }
        loading = true;
        abandonRun();
    }

    private void start(boolean stopAtOnce) {
        if (stop != null) {
            throw new Refusal("The program is already running. Use 'continue', or 'load' to start again.");
        } else if (script == null) {
            throw new Refusal("No program is loaded. Use 'load FILE'.");
        } else if (execution != null || prepare()) {
            execution.run(breakpoints, stopAtOnce, this::stopped);
            discardExecution();
        }
    }

    private boolean prepare() {
        execution = new Execution(invocation, script, prompt);
        if (!execution.parse()) {
            discardExecution();
        }
        return execution != null;
    }

    private void discardExecution() {
        if (execution != null) {
            execution.close();
            execution = null;
        }
    }

    private String breakpoint(String operands) {
        Words words = Words.of(operands);
        if (operands.isEmpty() || operands.equals("list")) {
            return breakpoints.list();
        } else if (words.first().equals("remove")) {
            return breakpoints.remove(Words.number(words.rest(), Command.BREAKPOINT));
        }
        String place = words.first().equals("set") ? words.rest() : operands;
        return breakpoints.set(Place.parse(place, invocation.terminal().folder(), script));
    }

    private String watch(String operands) {
        Words words = Words.of(operands);
        if (operands.isEmpty() || operands.equals("add")) {
            throw Command.WATCH.misused();
        } else if (operands.equals("all")) {
            return watches.list(expression -> stop == null ? expression : stop.evaluate(expression));
        }
        return switch (words.first()) {
            case "add" -> "Watch " + watches.add(words.rest()) + " added: " + words.rest();
            case "remove" -> watches.remove(Words.number(words.rest(), Command.WATCH));
            default -> stop().evaluate(operands);
        };
    }

    private void step(String way) {
        if (!way.isEmpty() && !Command.STEP.actions().contains(way)) {
            throw Command.STEP.misused();
        } else if (way.equals("out")) {
            resume().prepareStepOut(1);
        } else if (stop == null) {
            start(true);
        } else if (way.equals("over")) {
            resume().prepareStepOver(1);
        } else {
            resume().prepareStepInto(1);
        }
    }

    private void exit() {
        exiting = true;
        abandonRun();
    }

    private void abandonRun() {
        if (stop != null) {
            execution.abandon(stop);
            stop = null;
        }
    }

    /** Leaves the stop, and gives the event on which to say how far the program goes. */
    private SuspendedEvent resume() {
        SuspendedEvent event = stop().event();
        stop = null;
        return event;
    }

    private Stop stop() {
        if (stop == null) {
            throw new Refusal("The program is not running. Set a breakpoint and 'run' it, or 'step in'.");
        }
        return stop;
    }
}
