package org.aleng.tools.analysis;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.aleng.lang.builtins.Libraries;
import org.aleng.lang.builtins.NameHints;
import org.aleng.shared.library.BuiltinInfo;
import org.aleng.shared.library.Library;

/** The language's own declarations of its built-ins, as values that the tools can reason about. */
public final class Builtins {
    private static final Map<String, Value> GLOBALS = values(Libraries.globals());
    private static final Map<String, Map<String, Value>> METHODS = methodsByType();
    private static final Map<String, Map<String, Value>> MODULES = Libraries.moduleNames().stream()
            .collect(Collectors.toUnmodifiableMap(name -> name, name -> values(Libraries.module(name))));

    private Builtins() {}

    public static Map<String, Value> globals() {
        return GLOBALS;
    }

    /** The type is spelled as {@code TypeOf} gives it. */
    public static Map<String, Value> methods(String type) {
        return METHODS.getOrDefault(type, Map.of());
    }

    /** The types that have methods, the commonest first. */
    public static Set<String> typesWithMethods() {
        return METHODS.keySet();
    }

    /** Advice for a name that is none of a type's {@link #methods}. */
    public static String hintForMethod(String name, String type) {
        return NameHints.forMethod(name, Libraries.methodsOf(type));
    }

    public static List<String> moduleNames() {
        return List.copyOf(Libraries.moduleNames());
    }

    /** The members of one of {@link #moduleNames}. */
    public static Map<String, Value> module(String name) {
        return MODULES.get(name);
    }

    private static Map<String, Map<String, Value>> methodsByType() {
        Map<String, Map<String, Value>> methods = new LinkedHashMap<>();
        for (Library library : Libraries.all()) {
            String type = library.functions().get(0).receiver();
            if (type != null && Libraries.methodsOf(type) != null) {
                methods.put(type, values(library));
            }
        }
        return Collections.unmodifiableMap(methods);
    }

    private static Map<String, Value> values(Library library) {
        Map<String, Value> values = new LinkedHashMap<>();
        for (String name : library.names()) {
            BuiltinInfo function = library.find(name);
            List<Signature.Slot> slots =
                    function.parameters().stream().map(Builtins::slot).toList();
            Signature signature = new Signature(name, slots, function.minArguments(), function.maxArguments());
            values.put(name, new Value.BuiltinFunction(signature, function.returns(), function.help()));
        }
        library.constants()
                .forEach(constant -> values.put(constant.name(), new Value.BuiltinConstant(constant.help())));
        return Collections.unmodifiableMap(values);
    }

    private static Signature.Slot slot(BuiltinInfo.Parameter parameter) {
        String label = (parameter.variadic() ? "$" : "")
                + parameter.name()
                + (parameter.optional() ? "?" : "")
                + (parameter.types().isEmpty() ? "" : ": " + String.join("|", parameter.types()));
        return new Signature.Slot(parameter.name(), label, parameter.types(), parameter.optional());
    }
}
