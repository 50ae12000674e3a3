package org.aleng.lang.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.aleng.shared.scope.FunctionScope;
import org.aleng.shared.scope.Variable;
import org.aleng.shared.source.Span;

/** A top level, function or loop, or a block inside one. A block holds only what {@code Local} and {@code Const} declare. */
final class Scope {
    enum Kind {
        TOP_LEVEL,
        FUNCTION,
        LOOP,
        BLOCK
    }

    final Kind kind;
    final Scope parent;
    final FunctionScope function;
    final Span span;

    /** The nearest scope that is not a block, which is where a plain assignment declares. */
    final Scope home;

    /** For a home, the variables that begin and end with it, those of its blocks included. */
    final List<Variable> variables = new ArrayList<>();

    /** For a home, the names that it has read so far. */
    final Set<String> namesRead = new HashSet<>();

    /** A block may declare one name several times, each shadowing the last. */
    private final Map<String, List<Binding>> bindings = new HashMap<>();

    Scope(Kind kind, Scope parent, FunctionScope function, Span span) {
        this.kind = kind;
        this.parent = parent;
        this.function = function;
        this.span = span;
        this.home = kind == Kind.BLOCK ? parent.home : this;
    }

    Binding declare(String name, Span where, Span visibility) {
        Variable variable;
        if (kind == Kind.TOP_LEVEL) {
            variable = Variable.global(name, where);
        } else {
            variable = new Variable(name, function, where, visibility);
            home.variables.add(variable);
        }
        Binding binding = new Binding(this, variable);
        List<Binding> sameName = bindings.get(name);
        if (sameName == null) {
            sameName = new ArrayList<>(1);
            bindings.put(name, sameName);
        }
        sameName.add(binding);
        return binding;
    }

    /** This scope's own latest binding of a name, or null. */
    Binding get(String name) {
        List<Binding> sameName = bindings.get(name);
        return sameName == null ? null : sameName.get(sameName.size() - 1);
    }

    /** The innermost binding that counts at an offset, among those declared so far, or null. */
    Binding find(String name, int offset) {
        for (Scope scope = this; scope != null; scope = scope.parent) {
            List<Binding> sameName = scope.bindings.getOrDefault(name, List.of());
            for (int i = sameName.size() - 1; i >= 0; i--) {
                if (sameName.get(i).visibleFrom <= offset) {
                    return sameName.get(i);
                }
            }
        }
        return null;
    }

    /** As {@link #find}; failing that, a function may use a {@code Local} that is declared below it. */
    Binding findForRead(String name, int offset, FunctionScope reader) {
        Binding found = find(name, offset);
        for (Scope scope = this; found == null && scope != null; scope = scope.parent) {
            if (scope.function != reader && scope.bindings.containsKey(name)) {
                found = scope.bindings.get(name).get(0);
            }
        }
        return found;
    }

    /** A read in a loop is also a read by the loops and the function around it. */
    void noteRead(String name) {
        Scope scope = home;
        while (scope.namesRead.add(name) && scope.kind == Kind.LOOP) {
            scope = scope.parent.home;
        }
    }
}
