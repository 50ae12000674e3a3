package org.aleng.shared.scope;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A function, or a file's top level, as the owner of variables. Every language here resolves to this model. */
public final class FunctionScope {
    private final FunctionScope parent;
    private final Set<Variable> captures = new LinkedHashSet<>();

    /** The parent is the function that this one is written in, or null for a top level. */
    public FunctionScope(FunctionScope parent) {
        this.parent = parent;
    }

    public FunctionScope parent() {
        return parent;
    }

    /** The variables of enclosing functions that this one, or one inside it, uses. */
    public List<Variable> captures() {
        return List.copyOf(captures);
    }

    /** A closure copies its captures from the function around it, so each function on the way needs them too. */
    void capture(Variable variable) {
        FunctionScope function = this;
        while (function != variable.owner() && function.captures.add(variable)) {
            function = function.parent;
        }
    }
}
