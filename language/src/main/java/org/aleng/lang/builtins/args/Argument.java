package org.aleng.lang.builtins.args;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.aleng.lang.builtins.options.Options;
import org.aleng.lang.values.AlengList;
import org.aleng.lang.values.AlengMap;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.NumberText;
import org.aleng.shared.values.Numbers;
import org.aleng.shared.values.Strings;

/**
 * A flag or a positional argument, as a script declared it.
 *
 * @param key its name in the result
 * @param spellings a flag's, such as {@code -n} and {@code --top}; none for a positional one
 * @param otherwise its value if it is left out, or null if it is required
 * @param choices the values that it may have; none if any will do
 */
record Argument(
        String key,
        String word,
        List<String> spellings,
        Type type,
        boolean many,
        Object otherwise,
        List<Object> choices,
        String help) {
    private static final String WORD = "\\p{L}[\\p{L}\\p{N}_-]*";
    private static final Pattern POSITIONAL = Pattern.compile(WORD);
    private static final Pattern FLAG = Pattern.compile("-\\p{L}|--" + WORD);
    private static final Pattern SEPARATOR = Pattern.compile("[, ]+");

    enum Type {
        STRING("a string"),
        NUMBER("a number"),
        WHOLE("a whole number"),
        BOOLEAN("true or false");

        final String description;

        Type(String description) {
            this.description = description;
        }

        static Type of(Object value) {
            return value instanceof Boolean ? BOOLEAN : Numbers.isNumber(value) ? NUMBER : STRING;
        }

        /** Null if the word is not of this type. */
        Object read(String word) {
            if (this == STRING) {
                return Strings.of(word);
            } else if (this == BOOLEAN) {
                return word.equals("true") ? Boolean.TRUE : word.equals("false") ? Boolean.FALSE : null;
            }
            Object number = NumberText.parse(word);
            return this == WHOLE && number instanceof Double real && real % 1 != 0 ? null : number;
        }
    }

    /** The declaration is a map of settings, or just the default. */
    static Argument of(String name, Object declaration, LocatedNode at) {
        List<String> spellings = name.startsWith("-") ? List.of(SEPARATOR.split(name)) : List.of();
        if (spellings.isEmpty()
                ? !POSITIONAL.matcher(name).matches()
                : !spellings.stream().allMatch(FLAG.asMatchPredicate())) {
            throw at.fail(ErrorKind.VALUE, "'{}' is not a name for an argument.", name)
                    .hint("Write \"file\" for a positional one, and \"--top\" or \"-n, --top\" for a flag.");
        }
        Options settings = Options.of(name, declaration, at, "default", "type", "help", "choices", "many", "required");
        Object given = declaration instanceof AlengMap
                ? settings.value("default")
                : declaration == Null.VALUE ? null : declaration;
        List<Object> choices = items(settings.list("choices"));
        List<Object> examples = new ArrayList<>(choices);
        examples.addAll(given instanceof AlengList list ? items(list) : given == null ? List.of() : List.of(given));
        Type type = settings.has("type")
                ? Type.valueOf(settings.choice("type", "String", "Number", "Whole", "Boolean")
                        .toUpperCase(Locale.ROOT))
                : Type.of(examples.isEmpty() ? null : examples.get(0));
        boolean many = settings.flag("many", false) || given instanceof AlengList;
        boolean required = settings.flag("required", spellings.isEmpty() && given == null);
        Object otherwise = required
                ? null
                : given != null ? given : many ? new AlengList() : type == Type.BOOLEAN ? false : Null.VALUE;
        if (many && given != null && !(given instanceof AlengList)) {
            throw settings.wrongType("default", "a List");
        }
        String word = spellings.isEmpty() ? name : longest(spellings).replaceFirst("--?", "");
        return new Argument(
                camelCase(word), word, spellings, type, many, otherwise, choices, settings.text("help", ""));
    }

    private static List<Object> items(AlengList list) {
        return list == null
                ? List.of()
                : IntStream.range(0, list.size).mapToObj(list::get).toList();
    }

    private static String longest(List<String> spellings) {
        return spellings.stream()
                .filter(spelling -> spelling.startsWith("--"))
                .findFirst()
                .orElse(spellings.get(0));
    }

    private static String camelCase(String word) {
        return Pattern.compile("-+(.)")
                .matcher(word)
                .replaceAll(found -> found.group(1).toUpperCase(Locale.ROOT));
    }

    boolean isFlag() {
        return !spellings.isEmpty();
    }

    boolean isRequired() {
        return otherwise == null;
    }

    /** A flag that takes no value. */
    boolean isSwitch() {
        return isFlag() && type == Type.BOOLEAN;
    }

    /** What messages call it. */
    String label() {
        return isFlag() ? longest(spellings) : placeholder();
    }

    String placeholder() {
        return word.toUpperCase(Locale.ROOT);
    }
}
