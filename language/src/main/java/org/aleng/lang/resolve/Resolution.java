package org.aleng.lang.resolve;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.aleng.lang.syntax.Expression;
import org.aleng.lang.syntax.Tree;
import org.aleng.shared.scope.FunctionScope;
import org.aleng.shared.scope.Variable;
import org.aleng.shared.source.Diagnostic;
import org.aleng.shared.source.Diagnostics;

/** What the {@link Resolver} found out about a program, keyed by the parts of its tree. */
public final class Resolution {
    /**
     * One mention of a variable.
     *
     * @param writes true for a declaration or an assignment, compound ones included
     */
    public record Use(Expression.Name name, Variable variable, boolean writes) {}

    final FunctionScope topLevel = new FunctionScope(null);
    final IdentityHashMap<Tree, Variable> variables = new IdentityHashMap<>();
    final IdentityHashMap<Tree, Variable> selves = new IdentityHashMap<>();
    final IdentityHashMap<Tree, FunctionScope> functions = new IdentityHashMap<>();
    final IdentityHashMap<Tree, List<Variable>> scopes = new IdentityHashMap<>();
    final Set<Variable> undecided = new HashSet<>();
    final List<Variable> inputs = new ArrayList<>();
    final List<Use> uses = new ArrayList<>();
    final Diagnostics diagnostics = new Diagnostics();

    Resolution() {}

    public FunctionScope topLevel() {
        return topLevel;
    }

    /**
     * The variable behind a name, or null for the name of a member or built-in type. A {@code SuperMember} and a class
     * that extends another give the hidden variable that holds the parent class.
     */
    public Variable variable(Tree tree) {
        return variables.get(tree);
    }

    /** The variable that holds the instance, for a method's function, a {@code Self} or a {@code SuperMember}. */
    public Variable self(Tree tree) {
        return selves.get(tree);
    }

    public FunctionScope function(Expression.FunctionLiteral function) {
        return functions.get(function);
    }

    /** The local variables that begin and end with a function, a loop or the program's body. */
    public List<Variable> locals(Tree scope) {
        return scopes.get(scope);
    }

    /** Whether a local gives way to the global of its name, if there is one when the code runs. */
    public boolean yieldsToGlobal(Variable variable) {
        return undecided.contains(variable);
    }

    /** The variables that the caller of the program supplies. */
    public List<Variable> inputs() {
        return inputs;
    }

    public List<Use> uses() {
        return uses;
    }

    /** Faults such as a misplaced {@code Break} or an assigned constant. They count as syntax errors. */
    public List<Diagnostic> diagnostics() {
        return diagnostics.inTextOrder();
    }
}
