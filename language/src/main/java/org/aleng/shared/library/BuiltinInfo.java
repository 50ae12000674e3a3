package org.aleng.shared.library;

import com.oracle.truffle.api.dsl.NodeFactory;
import java.util.ArrayList;
import java.util.List;
import org.aleng.shared.calls.Code;

/** A {@link Builtin} declaration, taken apart. It needs no engine, so tools can read it. */
public final class BuiltinInfo {
    /** The types are empty if any value will do. */
    public record Parameter(String name, List<String> types, boolean optional, boolean variadic) {}

    private final NodeFactory<? extends BuiltinNode> factory;
    private final Builtin declaration;
    private final String receiver;
    private final String name;

    BuiltinInfo(NodeFactory<? extends BuiltinNode> factory) {
        this.factory = factory;
        this.declaration = factory.getNodeClass().getAnnotation(Builtin.class);
        String head =
                declaration.signature().substring(0, declaration.signature().indexOf('('));
        int dot = head.indexOf('.');
        this.receiver = dot < 0 ? null : head.substring(0, dot);
        this.name = head.substring(dot + 1);
    }

    public String name() {
        return name;
    }

    /** The type that this is a method of, or null. */
    public String receiver() {
        return receiver;
    }

    public List<String> aliases() {
        return List.of(declaration.aliases());
    }

    /** Without the receiver. */
    public String signature() {
        return declaration.signature().substring(receiver == null ? 0 : receiver.length() + 1);
    }

    public String help() {
        return declaration.help();
    }

    /** The types that the result may have. There are none if it may be anything. */
    public List<String> returns() {
        return pieces(declaration.returns(), '|');
    }

    public boolean takesExact() {
        return declaration.takesExact();
    }

    public boolean takesForeign() {
        return declaration.takesForeign();
    }

    public List<Parameter> parameters() {
        String signature = signature();
        List<Parameter> parameters = new ArrayList<>();
        for (String text : pieces(signature.substring(name.length() + 1, signature.length() - 1), ',')) {
            List<String> halves = pieces(text, ':');
            String label = halves.get(0);
            List<String> types = halves.size() == 1 ? List.of() : pieces(halves.get(1), '|');
            String plain = label.replace("?", "").replace("$", "");
            parameters.add(new Parameter(plain, types, label.endsWith("?"), label.startsWith("$")));
        }
        return parameters;
    }

    public int minArguments() {
        int count = 0;
        for (Parameter parameter : parameters()) {
            count += parameter.optional() || parameter.variadic() ? 0 : 1;
        }
        return count;
    }

    /** {@link Code#ANY_NUMBER} if there is no bound. */
    public int maxArguments() {
        return declaration.signature().contains("$")
                ? Code.ANY_NUMBER
                : parameters().size();
    }

    public BuiltinNode createNode() {
        return factory.createNode();
    }

    private static List<String> pieces(String text, char separator) {
        List<String> pieces = new ArrayList<>();
        for (int start = 0; start < text.length(); ) {
            int end = text.indexOf(separator, start) < 0 ? text.length() : text.indexOf(separator, start);
            pieces.add(text.substring(start, end).trim());
            start = end + 1;
        }
        return pieces;
    }
}
