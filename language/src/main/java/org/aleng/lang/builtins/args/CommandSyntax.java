package org.aleng.lang.builtins.args;

import com.oracle.truffle.api.TruffleSafepoint;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.aleng.lang.values.AlengMap;
import org.aleng.lang.values.Printer;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.values.Null;

/** All that a script declared about its command line, and the help that follows from that. */
final class CommandSyntax {
    private static final int WIDEST_COLUMN = 30;

    final String name;
    final List<Argument> arguments = new ArrayList<>();
    final Map<String, Argument> flags = new LinkedHashMap<>();
    private final String description;
    private final LocatedNode at;

    CommandSyntax(String name, String description, AlengMap declarations, LocatedNode at) {
        this.name = name;
        this.description = description;
        this.at = at;
        Set<String> taken = new HashSet<>(List.of("--help"));
        for (Object key : declarations.keys()) {
            TruffleSafepoint.poll(at);
            Argument argument = Argument.of(Printer.print(key, at), declarations.get(key), at);
            for (String spelling : argument.spellings()) {
                claim(spelling, taken);
                flags.put(spelling, argument);
            }
            claim(argument.key(), taken);
            arguments.add(argument);
        }
        if (positionals().stream().filter(Argument::many).count() > 1) {
            throw at.fail(ErrorKind.VALUE, "Only one positional argument can take many words.");
        }
    }

    private void claim(String word, Set<String> taken) {
        if (!taken.add(word)) {
            throw at.fail(ErrorKind.VALUE, "The name '{}' is taken by another argument.", word);
        }
    }

    List<Argument> positionals() {
        return arguments.stream().filter(argument -> !argument.isFlag()).toList();
    }

    /** A script may have its own use for {@code -h}. */
    List<String> helpSpellings() {
        return flags.containsKey("-h") ? List.of("--help") : List.of("-h", "--help");
    }

    String usage() {
        StringBuilder line = new StringBuilder("Usage: " + name + " [options]");
        for (Argument flag : arguments) {
            if (flag.isFlag() && flag.isRequired()) {
                line.append(' ').append(flag.label()).append(flag.isSwitch() ? "" : " " + flag.placeholder());
            }
        }
        for (Argument positional : positionals()) {
            String word = positional.placeholder() + (positional.many() ? "..." : "");
            line.append(' ').append(positional.isRequired() ? word : "[" + word + "]");
        }
        return line.toString();
    }

    String help() {
        Map<String, String> positional = new LinkedHashMap<>();
        Map<String, String> options = new LinkedHashMap<>();
        for (Argument argument : arguments) {
            (argument.isFlag() ? options : positional).put(heading(argument), explanation(argument));
        }
        options.put(String.join(", ", helpSpellings()), "Shows this help.");
        int width = Stream.concat(positional.keySet().stream(), options.keySet().stream())
                .mapToInt(String::length)
                .filter(length -> length <= WIDEST_COLUMN)
                .max()
                .orElseThrow();
        return usage() + "\n" + (description.isEmpty() ? "" : "\n" + description + "\n")
                + table("Arguments", positional, width) + table("Options", options, width);
    }

    private static String heading(Argument argument) {
        String spellings = String.join(", ", argument.spellings());
        if (!argument.isSwitch()) {
            return (spellings + " " + argument.placeholder()).strip();
        }
        return Boolean.TRUE.equals(argument.otherwise()) ? spellings + ", --no-" + argument.word() : spellings;
    }

    private String explanation(Argument argument) {
        List<String> notes = new ArrayList<>();
        if (!argument.choices().isEmpty()) {
            notes.add("one of " + String.join(", ", printed(argument.choices())));
        }
        if (argument.isFlag() && argument.many()) {
            notes.add("may be repeated");
        }
        String shown = argument.isRequired() || argument.otherwise() == Null.VALUE
                ? ""
                : Printer.print(argument.otherwise(), at);
        if (!List.of("", "false", "[]").contains(shown)) {
            notes.add("default: " + shown);
        }
        return notes.isEmpty() ? argument.help() : (argument.help() + " (" + String.join("; ", notes) + ")").strip();
    }

    List<String> printed(List<Object> values) {
        return values.stream().map(value -> Printer.print(value, at)).toList();
    }

    private static String table(String title, Map<String, String> rows, int width) {
        StringBuilder table = new StringBuilder(rows.isEmpty() ? "" : "\n" + title + ":\n");
        rows.forEach((left, right) -> table.append(("  " + left + " ".repeat(Math.max(0, width - left.length()) + 2)
                                + right)
                        .stripTrailing())
                .append('\n'));
        return table.toString();
    }
}
