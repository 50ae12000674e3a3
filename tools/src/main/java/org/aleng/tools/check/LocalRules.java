package org.aleng.tools.check;

import org.aleng.lang.syntax.Expression;
import org.aleng.shared.scope.Variable;
import org.aleng.shared.source.Span;
import org.aleng.tools.analysis.Definition;
import org.aleng.tools.analysis.SourceFile;

/** Warnings for local variables that are never read, or that were probably meant to be a global. */
record LocalRules(SourceFile file, Findings findings) {
    void check() {
        for (Variable variable : file.variables()) {
            if (!variable.isGlobal()) {
                check(variable, new Definition(file, file.writes(variable).get(0)));
            }
        }
    }

    private void check(Variable local, Definition first) {
        String name = local.name();
        Variable global = file.globals().get(name);
        Span span = first.name().span();
        // Parameters and the variables of For and Catch have no value in the text, and are often not needed.
        if (local.isRead() || first.value() == null) {
            return;
        }
        if (global != null
                && global.declaration().start() > span.start()
                && first.owner() instanceof Expression.Assign) {
            findings.warning(
                    span,
                    "This makes a local '" + name + "', because the global of that name comes later, on line "
                            + file.lines().line(global.declaration().start()) + ".",
                    "Write 'Global " + name + " = ...' to assign the global, or 'Local " + name
                            + " = ...' to keep them apart.",
                    first.startsStatement() ? Fix.insert("Assign the global", span.start(), "Global ") : null);
        } else if (!name.startsWith("_")) {
            findings.deadCode(span, "'" + name + "' is never used.", "Remove it, or start its name with '_'.");
        }
    }
}
