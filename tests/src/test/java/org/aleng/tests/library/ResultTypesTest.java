package org.aleng.tests.library;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.aleng.lang.builtins.Libraries;
import org.aleng.shared.library.BuiltinInfo;
import org.aleng.shared.library.Library;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.junit.jupiter.api.Test;

/** Calls the built-ins that declare their result, on samples of the types that they take, in a context with no permissions. */
class ResultTypesTest {
    private static final Map<String, List<String>> SAMPLES = Map.of(
            "Number",
            List.of("1", "0.5", "65"),
            "String",
            List.of("\"a\"", "\"1\"", "\"%s a\"", "\"\""),
            "Boolean",
            List.of("True"),
            "List",
            List.of("[2, 1]", "[\"a\"]", "[[1, 2]]", "[]"),
            "Map",
            List.of("{}", "{\"a\": 1}"),
            "Bytes",
            List.of("\"a\".Bytes()"),
            "Set",
            List.of("(Import \"std/collections\").Set([1])"),
            "Queue",
            List.of("(Import \"std/collections\").Queue([1])"),
            "Heap",
            List.of("(Import \"std/collections\").Heap().Push(1)"),
            "Function",
            List.of("Fn($all) 1 End"));
    private static final List<String> ANY = List.of("1", "\"a\"", "[1]", "Null");

    /** One would wait, and the others reach outside. */
    private static final Set<String> LEFT_OUT = Set.of("Sleep", "std/http", "std/io", "std/os");

    @Test
    void everyResultHasADeclaredType() {
        Set<String> shown = new TreeSet<>();
        try (Context context = Context.newBuilder("aleng")
                .in(InputStream.nullInputStream())
                .out(OutputStream.nullOutputStream())
                .err(OutputStream.nullOutputStream())
                .build()) {
            for (Library library : Libraries.all()) {
                for (BuiltinInfo function : library.functions()) {
                    if (function.returns().isEmpty()
                            || LEFT_OUT.contains(function.name())
                            || LEFT_OUT.contains(library.name())) {
                        continue;
                    }
                    for (String call : calls(library, function)) {
                        typeOf(context, call).ifPresent(type -> {
                            assertTrue(function.returns().contains(type), call + " gives " + type);
                            shown.add(library.name() + " " + function.name());
                        });
                    }
                }
            }
        }
        assertTrue(shown.size() > 100, "Only these could be called: " + shown);
    }

    private static List<String> calls(Library library, BuiltinInfo function) {
        String owner = library.name().startsWith("std/") ? "(Import \"" + library.name() + "\")." : "";
        List<String> starts = function.receiver() == null
                ? List.of(owner)
                : samples(List.of(function.receiver())).stream()
                        .map(receiver -> receiver + ".")
                        .toList();
        List<String> open =
                starts.stream().map(start -> start + function.name() + "(").toList();
        List<String> calls = new ArrayList<>();
        for (BuiltinInfo.Parameter parameter : function.parameters()) {
            if (parameter.optional() || parameter.variadic()) {
                calls.addAll(open);
            }
            open = open.stream()
                    .flatMap(start -> samples(parameter.types()).stream().map(sample -> start + sample + ","))
                    .limit(24)
                    .toList();
        }
        calls.addAll(open);
        return calls.stream().map(call -> call + ")").toList();
    }

    private static List<String> samples(List<String> types) {
        return types.isEmpty()
                ? ANY
                : types.stream()
                        .flatMap(type -> SAMPLES.getOrDefault(type, List.of()).stream())
                        .toList();
    }

    /** Empty if the samples do not suit the function. */
    private static Optional<String> typeOf(Context context, String call) {
        try {
            return Optional.of(context.eval("aleng", "TypeOf(" + call + ")").asString());
        } catch (PolyglotException e) {
            assertFalse(e.isInternalError() || e.isSyntaxError(), call);
            return Optional.empty();
        }
    }
}
