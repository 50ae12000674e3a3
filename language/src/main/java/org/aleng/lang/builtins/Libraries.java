package org.aleng.lang.builtins;

import java.util.ArrayList;
import java.util.List;
import org.aleng.lang.builtins.args.ArgsModule;
import org.aleng.lang.builtins.csv.CsvModule;
import org.aleng.lang.builtins.files.IoModule;
import org.aleng.lang.builtins.files.PathModule;
import org.aleng.lang.builtins.json.JsonModule;
import org.aleng.lang.builtins.parallel.ParallelModule;
import org.aleng.lang.builtins.regex.RegexModule;
import org.aleng.lang.builtins.system.OsModule;
import org.aleng.lang.builtins.testing.TestModule;
import org.aleng.lang.builtins.time.TimeModule;
import org.aleng.lang.syntax.Keywords;
import org.aleng.shared.library.BuiltinInfo;
import org.aleng.shared.library.Library;
import org.aleng.shared.source.Suggestions;

/** The index of Aleng's built-ins. Each library is loaded when it is first asked for. */
public final class Libraries {
    private static final List<String> MODULES = List.of(
            "std/args",
            "std/csv",
            "std/io",
            "std/json",
            "std/math",
            "std/os",
            "std/parallel",
            "std/path",
            "std/polyglot",
            "std/random",
            "std/regex",
            "std/string",
            "std/test",
            "std/time");

    private Libraries() {}

    private static final class Globals {
        static final Library LIBRARY = new Library(
                "Globals",
                "The functions that need no import.",
                List.of(
                        ConsoleFunctionsFactory.getFactories(),
                        ConversionFunctionsFactory.getFactories(),
                        TypeFunctionsFactory.getFactories(),
                        ListFunctionsFactory.getFactories(),
                        MapFunctionsFactory.getFactories(),
                        GeneralFunctionsFactory.getFactories()));
    }

    public static Library globals() {
        return Globals.LIBRARY;
    }

    public static Library stringMethods() {
        return StringMethods.LIBRARY;
    }

    public static Library listMethods() {
        return ListMethods.LIBRARY;
    }

    /** What {@code Super.Init()} runs if no parent has an {@code Init}. */
    public static BuiltinInfo emptyConstructor() {
        return EmptyConstructor.LIBRARY.functions().get(0);
    }

    public static List<String> moduleNames() {
        return MODULES;
    }

    /** Null if there is no such standard module. */
    public static Library module(String name) {
        return switch (name) {
            case "std/args" -> ArgsModule.LIBRARY;
            case "std/csv" -> CsvModule.LIBRARY;
            case "std/io" -> IoModule.LIBRARY;
            case "std/json" -> JsonModule.LIBRARY;
            case "std/math" -> MathModule.LIBRARY;
            case "std/parallel" -> ParallelModule.LIBRARY;
            case "std/os" -> OsModule.LIBRARY;
            case "std/path" -> PathModule.LIBRARY;
            case "std/polyglot" -> PolyglotModule.LIBRARY;
            case "std/random" -> RandomModule.LIBRARY;
            case "std/regex" -> RegexModule.LIBRARY;
            case "std/string" -> StringModule.LIBRARY;
            case "std/test" -> TestModule.LIBRARY;
            case "std/time" -> TimeModule.LIBRARY;
            default -> null;
        };
    }

    /** Every library, in the order of the reference. */
    public static List<Library> all() {
        List<Library> all = new ArrayList<>(List.of(globals(), stringMethods(), listMethods()));
        for (String name : MODULES) {
            all.add(module(name));
            all.addAll(name.equals("std/test") ? TestModule.PARTS : List.of());
        }
        return all;
    }

    /** Advice for an undefined name that is a standard module, one of their members, or a method; else null. */
    public static String hintForUnknown(String name) {
        if (Keywords.hint(name) != null) {
            return Keywords.hint(name);
        }
        boolean isMethod = stringMethods().find(name) != null || listMethods().find(name) != null;
        String asMethod = isMethod ? "'" + name + "' is a method, so write 'value." + name + "(...)'." : null;
        for (String path : MODULES) {
            if (name.equalsIgnoreCase(variableFor(path))) {
                return "Import it first: '" + name + " = Import \"" + path + "\"'.";
            }
        }
        for (String path : MODULES) {
            Library module = module(path);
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

    /** What programs usually call a standard module, as in {@code Math}. */
    private static String variableFor(String path) {
        int stem = path.indexOf('/') + 1;
        return Character.toUpperCase(path.charAt(stem)) + path.substring(stem + 1);
    }

    /** Advice for a name that is none of a type's methods. */
    public static String hintForMethod(String name, Library methods) {
        if (globals().find(name) != null) {
            return "'" + name + "' is a function, so write '" + name + "(value, ...)'.";
        }
        List<String> known = new ArrayList<>(methods.names());
        known.add("length");
        String similar = Suggestions.didYouMean(name, known);
        return similar != null ? similar : "Its methods are " + String.join(", ", methods.names()) + ".";
    }
}
