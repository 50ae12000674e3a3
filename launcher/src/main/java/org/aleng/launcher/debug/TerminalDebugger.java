package org.aleng.launcher.debug;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aleng.launcher.breakpoints.Step;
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
    private static final Pattern CONDITIONAL = Pattern.compile("(.*?[0-9])\\s+[iI]f\\s+(.+)");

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

    /** Null until the source is next listed. */
    private Listing listing;

    /** What an empty line stands for, or null. */
    private Words repeatable;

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
        listing = null;
        prompt.say(where.announce());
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
            } else if (repeatable != null) {
                obey(repeatable);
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
        repeatable = null;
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
            case STEP -> step(words);
            case CONTINUE -> {
                resume();
                repeatable = words;
            }
            case LIST -> list(words);
            case BACKTRACE -> prompt.say(stop().backtrace());
            case FRAME -> {
                prompt.say(stop().choose(Words.number(words.rest(), command)));
                listing = null;
            }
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
        listing = null;
        abandonRun();
    }

    private void start(boolean stopAtOnce) {
        if (stop != null) {
            throw new Refusal("The program is already running. Use 'continue', or 'load' to start again.");
        } else if (script == null) {
            throw new Refusal("No program is loaded. Use 'load FILE'.");
        } else if (execution != null || prepare()) {
            execution.run(breakpoints, stopAtOnce, this::stopped);
            // One Enter too many must not start the program again.
            repeatable = null;
            listing = null;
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
        Matcher conditional = CONDITIONAL.matcher(place);
        boolean hasCondition = conditional.matches();
        return breakpoints.set(
                Place.parse(
                        hasCondition ? conditional.group(1) : place,
                        invocation.terminal().folder(),
                        script),
                hasCondition ? conditional.group(2) : null);
    }

    private void list(Words words) {
        if (script == null) {
            throw new Refusal("No program is loaded. Use 'load FILE'.");
        } else if (listing == null) {
            listing = stop != null
                    ? stop.listing()
                    : new Listing(script.source().getURI(), script.source().getCharacters(), 0);
        }
        prompt.say(
                words.rest().isEmpty()
                        ? listing.more(breakpoints)
                        : listing.around(Words.number(words.rest(), Command.LIST), breakpoints));
        repeatable = Words.of(words.first());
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

    private void step(Words words) {
        String way = words.rest().isEmpty() ? "in" : words.rest();
        if (!Command.STEP.actions().contains(way)) {
            throw Command.STEP.misused();
        } else if (stop == null && !way.equals("out")) {
            repeatable = words;
            start(true);
        } else {
            Stop from = resume();
            execution.step(from, Step.Way.valueOf(way.toUpperCase(Locale.ROOT)));
            repeatable = words;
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

    /** Leaves the stop, and gives it. */
    private Stop resume() {
        Stop left = stop();
        stop = null;
        return left;
    }

    private Stop stop() {
        if (stop == null) {
            throw new Refusal("The program is not running. Set a breakpoint and 'run' it, or 'step in'.");
        }
        return stop;
    }
}
