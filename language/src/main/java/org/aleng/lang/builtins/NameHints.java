package org.aleng.lang.builtins;

import java.util.ArrayList;
import java.util.List;
import org.aleng.lang.syntax.Keywords;
import org.aleng.shared.library.Library;
import org.aleng.shared.source.Suggestions;

/** Advice for a name that Aleng does not have, mostly because another language does. */
public final class NameHints {
    private NameHints() {}

    /** For an undefined name that is another language's, a standard module, one of their members, or a method; else null. */
    public static String forUnknown(String name) {
        String known = Keywords.hint(name) != null ? Keywords.hint(name) : foreignFunction(name);
        if (known != null) {
            return known;
        }
        boolean isMethod = Libraries.stringMethods().find(name) != null
                || Libraries.listMethods().find(name) != null;
        String asMethod = isMethod ? "'" + name + "' is a method, so write 'value." + name + "(...)'." : null;
        for (String path : Libraries.moduleNames()) {
            if (name.equalsIgnoreCase(variableFor(path))) {
                return "Import it first: '" + name + " = Import \"" + path + "\"'.";
            }
        }
        for (String path : Libraries.moduleNames()) {
            Library module = Libraries.module(path);
            if (module.find(name) != null
                    || module.constants().stream()
                            .anyMatch(constant -> constant.name().equals(name))) {
                String variable = variableFor(path);
                return isMethod
                        ? asMethod + " It is also in \"" + path + "\"."
                        : "It is in a module. Write '" + variable + " = Import \"" + path + "\"', and then '" + variable
                                + "." + name + "'.";
            }
        }
        return asMethod;
    }

    private static String foreignFunction(String name) {
        return switch (name) {
            case "str" -> "Write 'ToString(value)', or put the value in a string: $\"{value}\".";
            case "int", "parseInt" -> "'ParseNumber(text)' reads a number, and 'x // 1' rounds one down.";
            case "float", "parseFloat" -> "'ParseNumber(text)' reads a number.";
            case "BigInt" -> "Write 'Exact(value)', or put 'n' after the digits.";
            case "sorted" -> "Write 'list.Sort()', which sorts in place.";
            case "enumerate" -> "Write 'For index, item in list'.";
            default -> null;
        };
    }

    /** What programs usually call a standard module, as in {@code Math}. */
    private static String variableFor(String path) {
        int stem = path.indexOf('/') + 1;
        return Character.toUpperCase(path.charAt(stem)) + path.substring(stem + 1);
    }

    /** For a name that is none of a type's methods. */
    public static String forMethod(String name, Library methods) {
        if (methods.equals(Libraries.listMethods())
                && List.of("push", "Push", "add", "Add").contains(name)) {
            return "To add an item, write 'Append(list, item)'.";
        } else if (methods.equals(SequenceMethods.LIBRARY)
                && (name.equals("length") || Libraries.listMethods().find(name) != null)) {
            return "Walk it with 'For', or make a list of it first: 'ToList()." + name + "'.";
        }
        List<String> known = new ArrayList<>(methods.names());
        boolean hasOwn = known.stream().anyMatch(name::equalsIgnoreCase);
        if (!hasOwn
                && known.contains("Contains")
                && List.of("has", "Has", "includes").contains(name)) {
            return "Did you mean 'Contains'?";
        } else if (!hasOwn && Libraries.globals().find(name) != null) {
            return "'" + name + "' is a function, so write '" + name + "(value, ...)'.";
        }
        known.add("length");
        String similar = Suggestions.didYouMean(name, known);
        return similar != null ? similar : "Its methods are " + String.join(", ", methods.names()) + ".";
    }

    /** For a missing key that is the name of a function for maps; else null. */
    public static String forKey(String key) {
        for (String call : List.of(
                "Keys(map)",
                "Values(map)",
                "Items(map)",
                "Get(map, key, default)",
                "Has(map, key)",
                "Remove(map, key)")) {
            if (call.substring(0, call.indexOf('(')).equalsIgnoreCase(key)) {
                return "A map has no methods. Write '" + call + "'.";
            }
        }
        return null;
    }
}
