package org.aleng.lang.builtins.options;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.List;
import org.aleng.lang.values.AlengList;
import org.aleng.lang.values.AlengMap;
import org.aleng.lang.values.Foreign;
import org.aleng.lang.values.Printer;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.source.Suggestions;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Numbers;
import org.aleng.shared.values.Strings;

/**
 * Reads the map of options that a built-in takes as its last argument, declared as {@code options?: Map}. An option
 * that is null counts as left out. Use it behind a boundary.
 */
public final class Options {
    private final String function;
    private final AlengMap given;
    private final LocatedNode at;

    private Options(String function, AlengMap given, LocatedNode at) {
        this.function = function;
        this.given = given;
        this.at = at;
    }

    /**
     * Refuses any option that is not known.
     *
     * @param argument a map, or {@link Null}
     */
    public static Options of(String function, Object argument, LocatedNode at, String... known) {
        AlengMap given = argument instanceof AlengMap map ? map : null;
        List<String> names = List.of(known);
        for (Object key : given == null ? List.of() : given.keys()) {
            String name = Printer.print(key, at);
            if (!names.contains(name)) {
                throw at.fail(ErrorKind.VALUE, "'{}' has no option {value}.", function, key)
                        .hint(advice(name, names, "Its options are "));
            }
        }
        return new Options(function, given, at);
    }

    private static String advice(String wrong, List<String> right, String lead) {
        String similar = Suggestions.didYouMean(wrong, right);
        return similar != null ? similar : lead + String.join(", ", right) + ".";
    }

    /** The value, of any type, or Java's null if it is left out. */
    public Object value(String name) {
        Object value = given == null ? null : given.get(Strings.of(name));
        return value == Null.VALUE ? null : value;
    }

    public boolean has(String name) {
        return value(name) != null;
    }

    public boolean flag(String name, boolean otherwise) {
        return has(name) ? typed(name, Boolean.class, "a Boolean") : otherwise;
    }

    public String text(String name, String otherwise) {
        return has(name) ? Strings.toJava(typed(name, TruffleString.class, "a String")) : otherwise;
    }

    /** One of some words. The first is the default. */
    public String choice(String name, String... words) {
        String word = text(name, words[0]);
        if (!List.of(words).contains(word)) {
            throw wrongValue(name, "another word").hint(advice(word, List.of(words), "It can be "));
        }
        return word;
    }

    public double number(String name, double otherwise) {
        if (has(name) && !Numbers.isNumber(value(name))) {
            throw wrongType(name, "a Number");
        }
        return has(name) ? Numbers.toDouble(value(name)) : otherwise;
    }

    /** A number above 0, such as a time in seconds. */
    public double positive(String name, double otherwise) {
        double number = number(name, otherwise);
        if (has(name) && (number <= 0 || Double.isNaN(number))) {
            throw wrongValue(name, "a number above 0");
        }
        return number;
    }

    /** A whole number from {@code least} on. One past an int's range counts as the largest int. */
    public int whole(String name, int least, int otherwise) {
        double number = number(name, otherwise);
        if (has(name) && (number < least || number != Math.rint(number))) {
            throw wrongValue(name, "a whole number from " + least);
        }
        return (int) number;
    }

    /** Java's null if it is left out. A foreign list is copied. */
    public AlengList list(String name) {
        return Foreign.isList(value(name)) ? Foreign.toList(value(name), at) : typed(name, AlengList.class, "a List");
    }

    /** Java's null if it is left out. A foreign map is copied. */
    public AlengMap map(String name) {
        return Foreign.isMap(value(name)) ? Foreign.toMap(value(name), at) : typed(name, AlengMap.class, "a Map");
    }

    private <T> T typed(String name, Class<T> type, String wanted) {
        if (has(name) && !type.isInstance(value(name))) {
            throw wrongType(name, wanted);
        }
        return type.cast(value(name));
    }

    /** What is wanted comes with its article, as in "a String". */
    public ScriptError wrongType(String name, String wanted) {
        return at.fail(
                ErrorKind.TYPE,
                "'{}' needs {} for the option '{}', but got {type}.",
                function,
                wanted,
                name,
                value(name));
    }

    public ScriptError wrongValue(String name, String wanted) {
        return at.fail(
                ErrorKind.VALUE,
                "'{}' needs {} for the option '{}', but got {value}.",
                function,
                wanted,
                name,
                value(name));
    }
}
