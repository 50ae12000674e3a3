package org.aleng.tools.lsp;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.aleng.lang.syntax.Expression;
import org.aleng.lang.syntax.Expression.Name;
import org.aleng.lang.syntax.Parameter;
import org.aleng.lang.syntax.Statement;
import org.aleng.lang.syntax.Tree;
import org.aleng.lang.syntax.TypeName;
import org.aleng.shared.scope.Variable;
import org.aleng.tools.analysis.Builtins;
import org.aleng.tools.analysis.Definition;
import org.aleng.tools.analysis.Inference;
import org.aleng.tools.analysis.SourceFile;
import org.aleng.tools.analysis.Symbols;
import org.aleng.tools.analysis.Value;
import org.aleng.tools.analysis.Values;
import org.aleng.tools.analysis.Workspace;

/** What a name most likely means. An editor is better served by a good guess than by none, unlike the checker. */
final class Meanings {
    private final Symbols symbols;
    private final Values values;

    Meanings(Workspace workspace) {
        this.symbols = Symbols.of(workspace);
        this.values = Values.likely(symbols);
    }

    Symbols symbols() {
        return symbols;
    }

    Values values() {
        return values;
    }

    /** Whether a name follows a dot or is that of a method, as opposed to a variable's or a type's. */
    static boolean isMember(SourceFile file, Name name) {
        return file.resolution().variable(name) == null && !(file.parent(name) instanceof Parameter);
    }

    /** The places that define a name, the one that declares it first. There are none for a built-in. */
    List<Definition> definitions(SourceFile file, Name name) {
        Variable variable = file.resolution().variable(name);
        if (variable != null) {
            return symbols.definitions(file, variable);
        }
        Value owner = owner(file, name);
        if (owner instanceof Value.UserModule module) {
            return symbols.exports(module.file()).definitions(name.text());
        } else if (owner instanceof Value.Instance instance) {
            return values.classes().members(instance.type()).stream()
                    .filter(member -> member.name().text().equals(name.text()))
                    .toList();
        }
        return List.of();
    }

    /** For a member of an unknown value: the methods and fields of that name in all the workspace's classes. */
    List<Definition> candidates(SourceFile file, Name name) {
        if (!isMember(file, name) || owner(file, name) != null) {
            return List.of();
        }
        return candidatesByName(file, name);
    }

    private List<Definition> candidatesByName(SourceFile file, Name name) {
        return allMembers(file).stream()
                .filter(member -> member.name().text().equals(name.text()))
                .toList();
    }

    Set<Definition> allMembers(SourceFile file) {
        Set<Definition> members = new LinkedHashSet<>();
        for (SourceFile other : symbols.workspace().neighbours(file)) {
            for (Statement.DefineClass type : other.all(Statement.DefineClass.class)) {
                members.addAll(values.classes().members(new Value.UserClass(other, type)));
            }
        }
        return members;
    }

    /** The value that a member belongs to, or null. */
    Value owner(SourceFile file, Name name) {
        if (!isMember(file, name)) {
            return null;
        }
        Tree parent = file.parent(name);
        if (parent instanceof Expression.SuperMember) {
            return instance(values.parentClass(file, name));
        } else if (parent instanceof Expression.Member member && !(member.receiver() instanceof Expression.Self)) {
            return value(file, member.receiver());
        }
        Statement.DefineClass type = file.enclosing(name, Statement.DefineClass.class);
        return type == null ? null : instance(new Value.UserClass(file, type));
    }

    /** What an expression stands for, or null. */
    Value value(SourceFile file, Expression expression) {
        Value known = values.of(file, expression);
        if (known == null
                && expression instanceof Expression.Call call
                && !(call.callee() instanceof Expression.Call)) {
            return result(file, call);
        }
        Name name = Values.nameOf(expression);
        if (known != null || name == null) {
            return known;
        }
        if (expression instanceof Expression.Member member && !isShort(member)) {
            return null;
        }
        Value owner = owner(file, name);
        if (owner instanceof Value.Literal literal) {
            return Builtins.methods(literal.type()).get(name.text());
        } else if (owner instanceof Value.StandardModule module) {
            return Builtins.module(module.name()).get(name.text());
        }
        List<Definition> definitions = definitions(file, name);
        return definitions.isEmpty() ? null : value(definitions.get(0));
    }

    /** Whatever {@code line} is, {@code line.Trim()} is most likely a string, since only strings have that method. */
    private Value result(SourceFile file, Expression.Call call) {
        if (!(call.callee() instanceof Expression.Member method)
                || !candidatesByName(file, method.name()).isEmpty()) {
            return null;
        }
        List<Value> results = Builtins.typesWithMethods().stream()
                .map(type -> Builtins.methods(type).get(method.name().text()))
                .filter(Objects::nonNull)
                .map(Inference::result)
                .distinct()
                .toList();
        return results.size() == 1 ? results.get(0) : null;
    }

    /** Guesses build on one another, so only a few links of a chain are followed. */
    private static boolean isShort(Expression.Member member) {
        return !(member.receiver() instanceof Expression.Member second
                && second.receiver() instanceof Expression.Member third
                && third.receiver() instanceof Expression.Member);
    }

    /** What a definition gives its name: a parameter has the type that it asks for. */
    Value value(Definition definition) {
        if (definition.owner() instanceof Parameter parameter) {
            if (parameter.variadic() || parameter.type() == null) {
                return parameter.variadic() ? new Value.Literal("List") : null;
            }
            TypeName type = TypeName.find(parameter.type().text());
            if (type == null) {
                return instance(values.of(definition.file(), parameter.type()));
            }
            return type == TypeName.ANY ? null : new Value.Literal(type.spelling());
        }
        Value value = values.of(definition);
        // Null only holds the place of whatever comes later.
        return new Value.Literal("Null").equals(value) ? null : value;
    }

    /** What a name stands for. A member of an unknown value is taken for the first method that is called so. */
    Value guess(SourceFile file, Name name) {
        boolean afterDot = isMember(file, name) && file.parent(name) instanceof Expression;
        Value value = value(file, afterDot ? (Expression) file.parent(name) : name);
        if (value != null || !afterDot || owner(file, name) != null) {
            return value;
        }
        List<Definition> candidates = candidates(file, name);
        return candidates.isEmpty()
                ? Stream.concat(Stream.of("List"), Builtins.typesWithMethods().stream())
                        .map(type -> Builtins.methods(type).get(name.text()))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null)
                : value(candidates.get(0));
    }

    private static Value instance(Value type) {
        return type instanceof Value.UserClass known ? new Value.Instance(known) : null;
    }
}
