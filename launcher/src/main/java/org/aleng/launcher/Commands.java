package org.aleng.launcher;

import java.util.ArrayList;
import java.util.List;

/** The distribution's commands are all one launcher: each one's arguments are rewritten as those of {@code aleng}. */
final class Commands {
    private Commands() {}

    static List<String> translate(String command, List<String> arguments) {
        if (command.equals(Language.ALENG.id()) || Language.withId(command).isEmpty()) {
            return arguments;
        }
        List<String> translated = new ArrayList<>(List.of(Flags.LANGUAGE.name(), command));
        if (namesNothingToDo(arguments)) {
            translated.add(Modes.REPL.name());
        }
        translated.addAll(arguments);
        return translated;
    }

    private static boolean namesNothingToDo(List<String> arguments) {
        try {
            CommandLine line = CommandLine.parse(arguments);
            return line.mode().flag() == null && line.operands().isEmpty() && !line.has(Flags.CODE);
        } catch (UsageException e) {
            // The launcher finds the same fault, and reports it.
            return false;
        }
    }
}
