package org.aleng.launcher.languages;

import java.util.List;
import java.util.Map;
import org.aleng.shared.values.Strings;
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
        if (value.isString()) {
            return Strings.quote(value.asString());
        }
        return value.isNull() ? null : value.toString();
    }

    /** The words that carry on a statement which looks finished, as {@code else} may after a closing brace. */
    default List<String> sequels() {
        return List.of();
    }

    /** The keywords that the name of a module follows, in quotes. */
    default List<String> importWords() {
        return List.of();
    }

    /** A regular expression for a string literal, which need not be closed yet. */
    default String stringPattern() {
        return "\"(?:[^\"\\\\]++|\\\\.)*+\"?";
    }

    /** Whether a string with a {@code $} before it holds code in braces. */
    default boolean interpolates() {
        return false;
    }

    /** The names that may follow some text, apart from variables and built-ins. */
    default List<String> namesAfter(String before) {
        return List.of();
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
