package org.aleng.lang.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.aleng.lang.syntax.Expression.Name;
import org.aleng.lang.syntax.Keywords;
import org.aleng.shared.scope.Variable;
import org.aleng.shared.source.Span;

/**
 * Aleng's rules for what a name means, as {@code docs/language.md} gives them under Scope.
 *
 * <p>An assignment depends on what stands above it, so it is settled as the {@link Resolver} passes. A read may mean a
 * declaration further down, so reads are only noted, and settled in {@link #finish}.
 */
final class Names {
    /** A use whose variable is not yet known. The binding is null for a read. */
    private record Pending(Name name, Scope scope, Binding binding, boolean declares, Span reach) {}

    private final Resolution result;
    private final Scope topLevel;
    private final List<Pending> pending = new ArrayList<>();
    private final List<Name> wrongKeywords = new ArrayList<>();
    private final Map<String, Variable> outsiders = new HashMap<>();

    Names(Resolution result, Scope topLevel) {
        this.result = result;
        this.topLevel = topLevel;
    }

    void read(Name name, Scope scope) {
        scope.noteRead(name.text());
        pending.add(new Pending(name, scope, null, false, null));
    }

    /**
     * Finds or declares the target of an assignment, before its value is walked. The result goes to {@link #assigned}.
     *
     * @return the binding, if this assignment declared it
     */
    Binding assign(Name name, Scope scope, Span reach) {
        Binding earlier = scope.find(name.text(), name.span().start());
        Binding binding = earlier != null ? earlier : scope.home.declare(name.text(), name.span(), scope.home.span);
        pending.add(new Pending(name, scope, binding, false, earlier == null ? reach : null));
        return earlier == null ? binding : null;
    }

    /** After the value: {@code n = n + 1} reads {@code n} before it assigns it. */
    void assigned(Binding declared) {
        if (declared != null && declared.scope != topLevel) {
            declared.readFirst = declared.scope.namesRead.contains(declared.own.name());
        }
    }

    /** Declares in the current function, loop or top level, whatever the scopes around it hold. */
    void declare(Name name, Scope scope, Span reach) {
        Binding binding = scope.find(name.text(), name.span().start());
        boolean fresh = binding == null || binding.scope.home != scope.home;
        if (fresh) {
            binding = scope.home.declare(name.text(), name.span(), scope.home.span);
        }
        binding.readFirst = false;
        pending.add(new Pending(name, scope, binding, false, fresh ? reach : null));
    }

    void declareGlobal(Name name, Scope scope, boolean constant) {
        Binding binding = topLevel.get(name.text());
        if (binding == null) {
            binding = topLevel.declare(name.text(), name.span(), null);
        }
        pending.add(new Pending(name, scope, binding, constant && !binding.constant, null));
        binding.constant |= constant;
    }

    /** Declares for the rest of a block. */
    void declareLocal(Name name, Scope block, boolean constant, int visibleFrom, Span reach) {
        Binding binding = block.declare(name.text(), name.span(), reach);
        binding.visibleFrom = visibleFrom;
        binding.constant = constant;
        pending.add(new Pending(name, block, binding, true, reach));
    }

    /** Notes a name that is a whole statement. If it reads as a keyword, it had better be a variable. */
    void standsAlone(Name name) {
        if (Keywords.readsAsControl(name.text())) {
            wrongKeywords.add(name);
        }
    }

    void finish() {
        for (Pending use : pending) {
            if (use.binding == null) {
                finishRead(use);
            } else {
                finishWrite(use);
            }
        }
        // Left to run, a lower-case "else" in a branch that is not taken would fail in silence.
        for (Name name : wrongKeywords) {
            if (result.variables.get(name).equals(outsiders.get(name.text()))) {
                result.diagnostics.add(
                        name.span(), "'" + name.text() + "' is not a keyword.", Keywords.hint(name.text()));
            }
        }
    }

    private void finishRead(Pending use) {
        int offset = use.name.span().start();
        Binding binding = use.scope.findForRead(use.name.text(), offset, use.scope.function);
        Variable variable = binding == null ? outsider(use.name.text()) : binding.target().own;
        variable.read(use.scope.function, offset);
        // The target of "x += 1" is already recorded, as a write.
        if (!result.variables.containsKey(use.name)) {
            record(use.name, variable, false);
        }
    }

    private void finishWrite(Pending use) {
        Binding target = use.binding.target();
        if (target.constant && !use.declares) {
            result.diagnostics.add(
                    use.name.span(),
                    "'" + use.name.text() + "' is a constant, so it cannot be assigned.",
                    "Use another name, or declare it without 'Const'.");
        }
        if (target.readFirst) {
            result.undecided.add(target.own);
        }
        if (use.reach != null && !use.binding.readFirst) {
            target.own.define(use.reach);
        } else {
            target.own.assign(use.scope.function);
        }
        record(use.name, target.own, true);
    }

    private void record(Name name, Variable variable, boolean writes) {
        result.variables.put(name, variable);
        result.uses.add(new Resolution.Use(name, variable, writes));
    }

    /** A name that the file never declares: a built-in, or a global from elsewhere. */
    private Variable outsider(String name) {
        Variable variable = outsiders.get(name);
        if (variable == null) {
            variable = Variable.global(name, null);
            outsiders.put(name, variable);
        }
        return variable;
    }
}
