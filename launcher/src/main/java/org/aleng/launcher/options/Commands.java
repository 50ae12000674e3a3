package org.aleng.launcher.options;

import java.util.ArrayList;
import java.util.List;
import org.aleng.launcher.languages.Language;

/** The distribution's commands are all one launcher: each one's arguments are rewritten as those of {@code aleng}. */
public final class Commands {
    private Commands() {}

    public static List<String> translate(String command, List<String> arguments) {
        if (command.equals(Language.ALENG.id()) || Language.withId(command).isEmpty()) {
            return arguments;
        }
        List<String> translated = new ArrayList<>(List.of(Flags.LANGUAGE.name(), command));
        translated.addAll(implied(command, arguments));
        translated.addAll(arguments);
        return translated;
    }

    /** The options that a command means without their standing in their place. */
    private static List<String> implied(String command, List<String> arguments) {
        CommandLine line;
        try {
            line = CommandLine.parse(arguments);
        } catch (UsageException e) {
            // The launcher finds the same fault, and reports it.
            return List.of();
        }
        if (line.operands().isEmpty()) {
            return line.mode() == Mode.RUN && !line.has(Flags.CODE)
                    ? List.of(Mode.REPL.flag().name())
                    : List.of();
        }
        return command.equals(Language.LNS.id()) ? LnsOptions.among(line.operands()) : List.of();
    }
}
