package org.aleng.dialects.common;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aleng.shared.modules.SourceUnit;
import org.aleng.shared.scope.FunctionScope;
import org.aleng.shared.scope.Variable;
import org.aleng.shared.source.Span;

/**
 * A scope of a language in which a name means the innermost variable that exists when the code runs.
 *
 * <p>A resolver walks its tree in text order, opens scopes, and notes each declaration and each {@link Use}. Where a
 * declaration has surely run, a use has one variable and costs nothing more. Elsewhere, as in a function that stands
 * above the declaration, it has several candidates, and {@link NearestVariable} chooses among them.
 */
public final class BlockScope {
    /** One mention of a name. */
    public static final class Use {
        private final BlockScope scope;
        private final String name;
        private final int offset;
        private final boolean writes;
        private final List<Variable> candidates = new ArrayList<>(1);
        private boolean sure;

        private Use(BlockScope scope, String name, int offset, boolean writes) {
            this.scope = scope;
            this.name = name;
            this.offset = offset;
            this.writes = writes;
        }

        /** Innermost first. They are known after {@link BlockScope#finish}. */
        public List<Variable> candidates() {
            return candidates;
        }

        /** Whether the last candidate surely has a value. If not, it is a global. */
        public boolean isSure() {
            return sure;
        }
    }

    /** The variable surely has a value from the offset {@code sureFrom} on, and has none above it. */
    private record Declared(Variable variable, int sureFrom) {}

    /** For a declaration that may not run, or may run again before the scope ends. */
    public static final int UNSURE = -1;

    private final BlockScope parent;
    private final FunctionScope function;
    private final Span span;
    private final Map<String, Declared> names = new LinkedHashMap<>();
    private final Map<String, Variable> inputs;
    private final List<Use> uses;

    private BlockScope(BlockScope parent, FunctionScope function, Span span) {
        this.parent = parent;
        this.function = function;
        this.span = span;
        this.inputs = parent == null ? new LinkedHashMap<>() : parent.inputs;
        this.uses = parent == null ? new ArrayList<>() : parent.uses;
    }

    /** The scope whose variables are globals. */
    public static BlockScope topLevel(SourceUnit unit) {
        Span whole = new Span(0, unit.source().getLength());
        BlockScope scope = new BlockScope(null, new FunctionScope(null), whole);
        for (String name : unit.inputs()) {
            Variable input = new Variable(name, scope.function, whole, whole);
            input.share();
            scope.inputs.put(name, input);
        }
        return scope;
    }

    public BlockScope block(Span inner) {
        return new BlockScope(this, function, inner);
    }

    /** The outermost scope of a function that is written in this scope. */
    public BlockScope function(Span inner) {
        return new BlockScope(this, new FunctionScope(function), inner);
    }

    public BlockScope parent() {
        return parent;
    }

    public FunctionScope owner() {
        return function;
    }

    /** The variables for {@link SourceUnit#inputs}. */
    public List<Variable> inputs() {
        return List.copyOf(inputs.values());
    }

    /** The variables that begin and end with this scope, in the order of their declarations. */
    public List<Variable> locals() {
        List<Variable> locals = new ArrayList<>();
        for (Declared declared : names.values()) {
            if (!declared.variable.isGlobal()) {
                locals.add(declared.variable);
            }
        }
        return locals;
    }

    public boolean declares(String name) {
        return names.containsKey(name);
    }

    /**
     * Notes a declaration, and gives the variable that it writes. A second one in a scope writes the same variable.
     *
     * @param sureFrom the offset from which it has surely run, or {@link #UNSURE}
     */
    public Variable declare(String name, Span where, int sureFrom) {
        boolean first = !declares(name);
        if (first) {
            Variable fresh = parent == null ? Variable.global(name, where) : new Variable(name, function, where, span);
            names.put(name, new Declared(fresh, sureFrom));
        }
        Variable variable = names.get(name).variable;
        if (first && sureFrom != UNSURE) {
            variable.define(new Span(sureFrom, Math.max(sureFrom, span.end())));
        } else {
            variable.assign(function);
        }
        return variable;
    }

    /** Notes a read, or an assignment. */
    public Use use(String name, Span where, boolean writes) {
        Use use = new Use(this, name, where.start(), writes);
        uses.add(use);
        return use;
    }

    /** Settles every use, once the whole file has been walked. */
    public void finish() {
        for (Use use : uses) {
            findCandidates(use);
            for (Variable candidate : use.candidates) {
                if (use.writes) {
                    candidate.assign(use.scope.function);
                }
                // Asking whether a variable has a value is a read too.
                if (!use.writes || use.candidates.size() > 1) {
                    candidate.read(use.scope.function, use.offset);
                }
            }
        }
    }

    private void findCandidates(Use use) {
        for (BlockScope scope = use.scope; !use.sure && scope != null; scope = scope.parent) {
            Declared declared = scope.names.get(use.name);
            boolean unsure = declared == null || declared.sureFrom == UNSURE;
            use.sure = !unsure && declared.sureFrom <= use.offset;
            if (scope.parent == null) {
                if (inputs.containsKey(use.name)) {
                    use.candidates.add(inputs.get(use.name));
                }
                use.candidates.add(declared == null ? Variable.global(use.name, null) : declared.variable);
            } else if (declared != null && (use.sure || unsure || scope.function != use.scope.function)) {
                use.candidates.add(declared.variable);
            }
        }
    }
}
