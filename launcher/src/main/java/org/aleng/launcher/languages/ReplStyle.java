package org.aleng.launcher.languages;

import java.util.List;
import java.util.Map;
import org.graalvm.polyglot.Value;

/** All that differs between the languages' REPLs, apart from the prompt. The defaults suit any of them. */
public interface ReplStyle {
    String EXIT = ".exit";
    String HELP = ".help";

    /** What is said before the first prompt, or null. A pipe sees it too. */
    default String greeting() {
        return null;
    }

    /** What is said after {@code .exit}. */
    default String farewell() {
        return "Exiting...";
    }

    /** What is said of an input's value, or null. The value's {@code toString} is the language's printed form. */
    default String echo(Value value) {
        return value.isNull() ? null : value.toString();
    }

    /** Inputs that stand for a command, as {@code quit} may for {@code .exit}. */
    default Map<String, String> aliases() {
        return Map.of();
    }

    /** What {@code .help} says of the language, above its list of commands, or null. */
    default String introduction() {
        return null;
    }

    /** The words to complete, colour and explain. */
    default Vocabulary vocabulary() {
        return new Vocabulary(List.of(), List.of(), null);
    }

    /** The members of a value that are neither its own nor a built-in method. */
    default List<String> propertiesOf(Value value) {
        return List.of();
    }
}
