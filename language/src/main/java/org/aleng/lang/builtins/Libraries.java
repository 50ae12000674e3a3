package org.aleng.lang.builtins;

import java.util.ArrayList;
import java.util.List;
import org.aleng.lang.builtins.args.ArgsModule;
import org.aleng.lang.builtins.bytes.BytesMethods;
import org.aleng.lang.builtins.bytes.BytesModule;
import org.aleng.lang.builtins.collections.CollectionsModule;
import org.aleng.lang.builtins.collections.HeapMethods;
import org.aleng.lang.builtins.collections.QueueMethods;
import org.aleng.lang.builtins.collections.SetMethods;
import org.aleng.lang.builtins.csv.CsvModule;
import org.aleng.lang.builtins.files.IoModule;
import org.aleng.lang.builtins.files.PathModule;
import org.aleng.lang.builtins.files.WriterMethods;
import org.aleng.lang.builtins.http.HttpModule;
import org.aleng.lang.builtins.json.JsonModule;
import org.aleng.lang.builtins.parallel.ParallelModule;
import org.aleng.lang.builtins.regex.RegexModule;
import org.aleng.lang.builtins.system.OsModule;
import org.aleng.lang.builtins.testing.TestModule;
import org.aleng.lang.builtins.time.TimeModule;
import org.aleng.shared.library.BuiltinInfo;
import org.aleng.shared.library.Library;

/** The index of Aleng's built-ins. Each library is loaded when it is first asked for. */
public final class Libraries {
    private static final List<String> MODULES = List.of(
            "std/args",
            "std/bytes",
            "std/collections",
            "std/csv",
            "std/http",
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
                        ExactFunctionsFactory.getFactories(),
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

    /** The methods of a built-in type, by the name that {@code TypeOf} gives; null if it has none. */
    public static Library methodsOf(String type) {
        return switch (type) {
            case "String" -> stringMethods();
            case "List" -> listMethods();
            case "Bytes" -> BytesMethods.LIBRARY;
            case "Set" -> SetMethods.LIBRARY;
            case "Queue" -> QueueMethods.LIBRARY;
            case "Heap" -> HeapMethods.LIBRARY;
            case "Sequence" -> SequenceMethods.LIBRARY;
            case "Writer" -> WriterMethods.LIBRARY;
            default -> null;
        };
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
            case "std/bytes" -> BytesModule.LIBRARY;
            case "std/collections" -> CollectionsModule.LIBRARY;
            case "std/csv" -> CsvModule.LIBRARY;
            case "std/http" -> HttpModule.LIBRARY;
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
            all.addAll(
                    switch (name) {
                        case "std/bytes" -> List.of(BytesMethods.LIBRARY);
                        case "std/collections" ->
                            List.of(SetMethods.LIBRARY, QueueMethods.LIBRARY, HeapMethods.LIBRARY);
                        case "std/io" -> List.of(SequenceMethods.LIBRARY, WriterMethods.LIBRARY);
                        case "std/test" -> TestModule.PARTS;
                        default -> List.of();
                    });
        }
        return all;
    }
}
