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
        translated.addAll(arguments.isEmpty() ? List.of(Modes.REPL.name()) : arguments);
        return translated;
    }
}
