package org.aleng.launcher.debug;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.aleng.shared.source.Suggestions;

/** The debugger's commands, as its parser, its completion and its help all see them. */
enum Command {
    LOAD("l", "[FILE]", "Load a program, or the same one again."),
    RUN("r", "", "Start it."),
    BREAKPOINT("b", "set [FILE] LINE [if EXPR] | remove ID | list", "Say where it stops.", "set", "remove", "list"),
    WATCH("w", "EXPR | add EXPR | remove ID | all", "Evaluate now, or keep for 'all'.", "add", "remove", "all"),
    STEP("s", "in | over | out", "Go into calls, over them, or out.", "in", "over", "out"),
    CONTINUE("c", "", "Go on to the next breakpoint."),
    LIST("ls", "[LINE]", "Show the source, or more of it."),
    BACKTRACE("bt", "", "List the calls under way."),
    FRAME("f", "NUMBER", "Look into one of those calls."),
    LOCALS(null, "", "List its variables."),
    GLOBALS(null, "", "List the top level's variables."),
    HELP("h", "", "Show this text."),
    EXIT(null, "", "Leave; so does Ctrl-D.");

    private final String shortForm;
    private final String operands;
    private final String help;
    private final String actions;

    Command(String shortForm, String operands, String help, String... actions) {
        this.shortForm = shortForm;
        this.operands = operands;
        this.help = help;
        this.actions = String.join(" ", actions);
    }

    /** Null if no command has that spelling. */
    static Command find(String word) {
        for (Command command : values()) {
            if (word.equals(command.word()) || word.equals(command.shortForm)) {
                return command;
            }
        }
        return null;
    }

    static Refusal unknown(String word) {
        String hint = Suggestions.didYouMean(word, words());
        return new Refusal("There is no command '" + word + "'. " + (hint == null ? "Try 'help'." : hint));
    }

    static List<String> words() {
        return Arrays.stream(values()).map(Command::word).toList();
    }

    static String table() {
        return Arrays.stream(values())
                .map(Command::row)
                .collect(Collectors.joining("\n", "", "\nEnter repeats a step, a continue or a list."));
    }

    /** The words that may come second. */
    List<String> actions() {
        return actions.isEmpty() ? List.of() : List.of(actions.split(" ", -1));
    }

    boolean takesOperands() {
        return !operands.isEmpty();
    }

    Refusal misused() {
        return new Refusal(("Usage: " + word() + " " + operands).strip());
    }

    private String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    private String row() {
        return String.format("%-3s%-57s%s", shortForm == null ? "" : shortForm, word() + " " + operands, help);
    }
}
