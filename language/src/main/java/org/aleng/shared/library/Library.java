package org.aleng.shared.library;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.NodeFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.aleng.shared.ScriptContext;

/** A group of built-ins: a language's global functions, the methods of a type, or a standard module. Immutable. */
public final class Library {
    /** A named value. Each context that imports the module works it out anew. */
    public record Constant(String name, String help, Function<ScriptContext, Object> value) {}

    private final String name;
    private final String help;
    private final List<BuiltinInfo> functions = new ArrayList<>();
    private final Map<String, BuiltinInfo> byName = new LinkedHashMap<>();
    private final List<Constant> constants;

    /** Each group is what the Truffle DSL generates for a class of nested {@link Builtin} nodes. */
    public Library(
            String name,
            String help,
            List<? extends List<? extends NodeFactory<? extends BuiltinNode>>> groups,
            Constant... constants) {
        this.name = name;
        this.help = help;
        this.constants = List.of(constants);
        for (List<? extends NodeFactory<? extends BuiltinNode>> group : groups) {
            for (NodeFactory<? extends BuiltinNode> factory : group) {
                BuiltinInfo function = new BuiltinInfo(factory);
                functions.add(function);
                byName.put(function.name(), function);
                for (String alias : function.aliases()) {
                    byName.put(alias, function);
                }
            }
        }
    }

    public String name() {
        return name;
    }

    public String help() {
        return help;
    }

    public List<BuiltinInfo> functions() {
        return Collections.unmodifiableList(functions);
    }

    public List<Constant> constants() {
        return constants;
    }

    /** The names and aliases of the functions. */
    public Set<String> names() {
        return Collections.unmodifiableSet(byName.keySet());
    }

    /** The function of a name or alias, or null. */
    @TruffleBoundary
    public BuiltinInfo find(String functionName) {
        return byName.get(functionName);
    }
}
