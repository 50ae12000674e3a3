package org.aleng.dialects.alang.lower;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.aleng.dialects.alang.syntax.Expression;
import org.aleng.shared.scope.FunctionScope;
import org.aleng.shared.scope.Variable;
import org.aleng.shared.source.Span;

/**
 * The local variables of one routine, or the few that a debugger hands to the top level.
 *
 * <p>{@code Set} means the global of its name if there is one when it runs. Mostly the text settles that. Where it does
 * not, the name has a local that is <em>undecided</em>, and the code asks each time.
 */
final class Locals {
    final FunctionScope function;

    private final Span span;
    private final Map<String, Variable> variables = new LinkedHashMap<>();
    private final Set<String> parameters = new HashSet<>();
    private final Set<String> undecided = new HashSet<>();
    private final Set<String> readFirst = new HashSet<>();

    Locals(FunctionScope function, Span span) {
        this.function = function;
        this.span = span;
    }

    /** Null if the name means a global. */
    Variable find(String name) {
        return variables.get(name);
    }

    boolean isUndecided(String name) {
        return undecided.contains(name);
    }

    boolean isParameter(String name) {
        return parameters.contains(name);
    }

    void declareParameter(Expression.Name name) {
        parameters.add(name.text());
        declare(name.text(), name.span()).define(span);
    }

    List<Variable> all() {
        return List.copyOf(variables.values());
    }

    Variable declare(String name, Span where) {
        Variable variable = new Variable(name, function, where, span);
        variables.put(name, variable);
        return variable;
    }

    void read(Expression.Name name) {
        if (variables.containsKey(name.text())) {
            find(name.text()).read(function, name.span().start());
        } else {
            readFirst.add(name.text());
        }
    }

    /** Notes an assignment to a name that is not surely a global. It has surely run for code in {@code reach}. */
    void write(Expression.Name name, Span reach, boolean mayBeGlobal) {
        if (variables.containsKey(name.text())) {
            find(name.text()).assign(function);
        } else if (mayBeGlobal || readFirst.contains(name.text())) {
            undecided.add(name.text());
            declare(name.text(), name.span()).assign(function);
            read(name);
        } else {
            declare(name.text(), name.span()).define(reach);
        }
    }
}
