package org.aleng.tools.analysis;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.aleng.lang.syntax.Expression;
import org.aleng.lang.syntax.Expression.Name;
import org.aleng.lang.syntax.Statement;
import org.aleng.lang.syntax.Tree;
import org.aleng.shared.scope.Variable;

/**
 * Works out what an expression stands for. The checker reports errors on the strength of this, so the answer is null
 * unless it holds whenever the expression has a value at all: a variable is known only if one place alone assigns it.
 */
public final class Values {
    /** Ends cycles such as {@code a = b; b = a}, and chains too long to be worth following. */
    private static final int DEEPEST = 40;

    private final Symbols symbols;
    private final boolean trusting;
    private final Inference inference;
    private final Classes classes = new Classes(this);
    private final IdentityHashMap<Tree, Value> known = new IdentityHashMap<>();
    private int depth;

    private Values(Symbols symbols, boolean trusting, boolean infers) {
        this.symbols = symbols;
        this.trusting = trusting;
        this.inference = infers ? new Inference(this) : null;
    }

    /** Knows only what is written out: literals, definitions and the names that they are given. */
    public static Values written(Symbols symbols) {
        return new Values(symbols, false, false);
    }

    /** Also knows the types that operators and built-ins give, and those that parameters ask for. */
    public static Values inferred(Symbols symbols) {
        return new Values(symbols, false, true);
    }

    /** For an editor: as {@link #inferred}, and assumes that half-typed or missing code redefines nothing. */
    public static Values likely(Symbols symbols) {
        return new Values(symbols, true, true);
    }

    /** Null if only what is written out counts. */
    Inference inference() {
        return inference;
    }

    public Symbols symbols() {
        return symbols;
    }

    public Classes classes() {
        return classes;
    }

    /** The value that one place gives its name, or null. */
    public Value of(Definition definition) {
        return of(definition.file(), definition.value());
    }

    public Value of(SourceFile file, Tree tree) {
        if (tree != null && !known.containsKey(tree) && depth < DEEPEST) {
            known.put(tree, null);
            depth++;
            known.put(tree, evaluate(file, tree));
            depth--;
        }
        return known.get(tree);
    }

    /** The built-in type of an expression, as {@code TypeOf} spells it, or null. */
    public String type(SourceFile file, Expression expression) {
        Value value = of(file, expression);
        return value instanceof Value.Literal literal
                ? literal.type()
                : value instanceof Value.UserFunction ? "Function" : null;
    }

    /** How a value is called under a name, or null. */
    public Signature signature(String name, Value value) {
        if (value instanceof Value.UserFunction function) {
            return Signature.of(name, function, this);
        } else if (value instanceof Value.UserClass type) {
            return classes.constructor(type);
        }
        return value instanceof Value.BuiltinFunction builtin ? builtin.signature() : null;
    }

    /** The name that ends a variable or a member, or null for any other expression. */
    public static Name nameOf(Expression expression) {
        if (expression instanceof Expression.Member member) {
            return member.name();
        } else if (expression instanceof Expression.SuperMember member) {
            return member.name();
        }
        return expression instanceof Name name ? name : null;
    }

    private Value evaluate(SourceFile file, Tree tree) {
        return tree instanceof Statement.DefineClass definition
                ? new Value.UserClass(file, definition)
                : ((Expression) tree).accept(new Evaluation(this, file));
    }

    /** The class that {@code Super} stands for at a place, or null. */
    public Value parentClass(SourceFile file, Tree place) {
        Statement.DefineClass owner = file.enclosing(place, Statement.DefineClass.class);
        return owner == null ? null : of(file, owner.parent());
    }

    Value variable(SourceFile file, Variable variable) {
        if (variable == null) {
            return null;
        }
        String name = variable.name();
        if (symbols.isGlobal(file, variable)) {
            boolean shared = symbols.mayBeSetFromOutside(file, name);
            return shared
                    ? null
                    : global(symbols.globals(file), name, Builtins.globals().get(name));
        }
        // Until a variable has a value, its name still means the built-in.
        boolean twofold = file.resolution().yieldsToGlobal(variable)
                || (Builtins.globals().containsKey(name) && !variable.isAlwaysSet());
        return twofold ? null : only(Definition.all(file, variable));
    }

    private Value global(Globals globals, String name, Value builtin) {
        List<Definition> definitions = globals.definitions(name);
        Value standard = globals.standard(name);
        if (!globals.isComplete() && !trusting) {
            return null;
        } else if (definitions.isEmpty()) {
            return standard == null ? builtin : standard;
        }
        return standard == null && builtin == null ? only(definitions) : null;
    }

    private Value only(List<Definition> definitions) {
        Value value = definitions.size() == 1 ? of(definitions.get(0)) : null;
        return value == null && inference != null && !definitions.isEmpty() ? inference.variable(definitions) : value;
    }

    Value member(SourceFile file, Value receiver, String name) {
        if (receiver instanceof Value.Literal literal) {
            Map<String, Value> methods = Builtins.methods(literal.type());
            boolean isLength = inference != null && name.equals("length") && !methods.isEmpty();
            return isLength ? new Value.Literal("Number") : methods.get(name);
        } else if (receiver instanceof Value.StandardModule module) {
            return file.mayChangeMember(name)
                    ? null
                    : Builtins.module(module.name()).get(name);
        } else if (receiver instanceof Value.UserModule module && !mayChange(file, module, name)) {
            return global(symbols.exports(module.file()), name, null);
        } else if (receiver instanceof Value.Instance instance && !mayHide(file, instance, name)) {
            return classes.method(instance.type(), name);
        }
        return null;
    }

    /** Whether a field may hide a method. An instance can be handed to any file, so all of them count. */
    private boolean mayHide(SourceFile file, Value.Instance instance, String name) {
        return symbols.mayAnyoneChangeMember(file, name)
                || classes.lineage(instance.type()).stream()
                        .anyMatch(type -> type.file().mayChangeMember(name));
    }

    /** Whether the file, or any other that imports the module, may assign one of its members. */
    public boolean mayChange(SourceFile file, Value.UserModule module, String name) {
        return file.mayChangeMember(name) || symbols.mayBeSetFromOutside(module.file(), name);
    }
}
