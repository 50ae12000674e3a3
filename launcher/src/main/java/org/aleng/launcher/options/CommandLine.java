package org.aleng.launcher.options;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aleng.launcher.options.Mode.Operands;
import org.aleng.shared.source.Suggestions;

/** The arguments, sorted into flags, options for the engine and operands. Parsed by hand, since every run pays for it. */
public final class CommandLine {
    /** Short options of other languages' commands, and what they are here. */
    private static final Map<String, String> HABITS =
            Map.of("-c", "-e", "-i", "--repl", "-v", "--version", "-V", "--version");

    private final Map<String, String> values = new HashMap<>();
    private final Map<String, String> engineOptions = new LinkedHashMap<>();
    private final List<String> operands = new ArrayList<>();
    private boolean takesPaths;

    private CommandLine() {}

    public static CommandLine parse(List<String> arguments) {
        CommandLine line = new CommandLine();
        Iterator<String> rest = arguments.iterator();
        boolean optionsEnded = false;
        while (rest.hasNext()) {
            String argument = rest.next();
            if (optionsEnded || argument.equals("-") || !argument.startsWith("-")) {
                line.operands.add(argument);
                optionsEnded |= !line.takesPaths;
            } else if (argument.equals("--")) {
                optionsEnded = true;
            } else {
                line.readOption(argument, rest);
            }
        }
        line.checkOperands();
        return line;
    }

    public boolean has(Flag flag) {
        return values.containsKey(flag.name());
    }

    /** The flag's value: empty text if it was given without one, and null if it was not given. */
    public String value(Flag flag) {
        return values.get(flag.name());
    }

    public List<String> operands() {
        return Collections.unmodifiableList(operands);
    }

    /** The options with a dot in their name, such as {@code engine.TraceCompilation}, which are Truffle's to judge. */
    public Map<String, String> engineOptions() {
        return Collections.unmodifiableMap(engineOptions);
    }

    public Mode mode() {
        return Mode.chosenBy(values.keySet());
    }

    private void readOption(String argument, Iterator<String> rest) {
        int equals = argument.startsWith("--") ? argument.indexOf('=') : -1;
        String name = equals < 0 ? argument : argument.substring(0, equals);
        String value = equals < 0 ? null : argument.substring(equals + 1);
        if (name.startsWith("--") && name.indexOf('.') > 2) {
            engineOptions.put(name.substring(2), value == null ? "true" : value);
            return;
        }
        Flag flag =
                flagSpelled(name.equals(LnsOptions.DEBUGGER) ? Mode.DEBUG.flag().name() : name);
        if (value != null && flag.value() == Flag.Value.NONE) {
            throw new UsageException(name + " takes no value.");
        }
        if (value == null && flag.value() == Flag.Value.REQUIRED) {
            if (!rest.hasNext()) {
                throw new UsageException(name + " needs a value: " + flag.usage());
            }
            value = rest.next();
        }
        if (flag.name().equals(Flags.CODE.name()) && has(flag)) {
            value = value(flag) + "\n" + value;
        }
        values.put(flag.name(), value == null ? "" : value);
    }

    private Flag flagSpelled(String spelling) {
        List<Flag> known = new ArrayList<>(Flags.ALL);
        known.addAll(LnsOptions.ALL);
        known.addAll(TestOptions.ALL);
        for (Mode mode : Mode.FLAGGED) {
            known.add(mode.flag());
            takesPaths |= mode.flag().isSpelled(spelling) && mode.operands() == Operands.PATHS;
        }
        List<String> names = new ArrayList<>();
        for (Flag flag : known) {
            if (flag.isSpelled(spelling)) {
                return flag;
            }
            names.add(flag.name());
        }
        String hint = HABITS.containsKey(spelling)
                ? "Did you mean '" + HABITS.get(spelling) + "'?"
                : Suggestions.didYouMean(spelling, names);
        throw new UsageException("unknown option " + spelling + ". " + (hint == null ? "Try aleng --help." : hint));
    }

    private void checkOperands() {
        Mode mode = mode();
        for (Flag flag : TestOptions.ALL) {
            if (has(flag) && mode != Mode.TEST && mode != Mode.JUNIT && mode != Mode.HELP) {
                throw new UsageException(flag.name() + " is an option of --test, as in: aleng --test " + flag.usage());
            }
        }
        if (mode.operands() == Operands.NONE && !operands.isEmpty()) {
            throw new UsageException(mode.flag().name() + " takes no file, but got " + operands.get(0) + ".");
        }
        if (mode.operands() == Operands.NONE && has(Flags.CODE)) {
            throw new UsageException(mode.flag().name() + " and -e cannot be used together.");
        }
    }
}
