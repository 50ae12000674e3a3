package org.aleng.tools.check;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.aleng.lang.builtins.NameHints;
import org.aleng.lang.resolve.Resolution.Use;
import org.aleng.lang.syntax.Expression;
import org.aleng.lang.syntax.Expression.StringLiteral;
import org.aleng.lang.syntax.Habits;
import org.aleng.lang.syntax.Keywords;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.scope.Variable;
import org.aleng.shared.source.Suggestions;
import org.aleng.tools.analysis.Builtins;
import org.aleng.tools.analysis.Definition;
import org.aleng.tools.analysis.Globals;
import org.aleng.tools.analysis.SourceFile;
import org.aleng.tools.analysis.Symbols;
import org.aleng.tools.analysis.Target;
import org.aleng.tools.analysis.Value;
import org.aleng.tools.analysis.Values;

/** Errors for variables, modules and members of modules that do not exist. */
record NameRules(SourceFile file, Values values, Findings findings) {
    void check() {
        for (StringLiteral request : file.requests()) {
            if (values.symbols().workspace().target(file, request) instanceof Target.Missing missing) {
                findings.error("ImportError", request, missing.message(), missing.hint());
            }
        }
        if (values.symbols().globals(file).isComplete()) {
            Map<Variable, List<Definition>> firstValues = new HashMap<>();
            file.resolution().uses().forEach(use -> variable(use, firstValues));
        }
        file.all(Expression.Member.class).forEach(this::member);
    }

    private void variable(Use use, Map<Variable, List<Definition>> firstValues) {
        String name = use.name().text();
        boolean reads = !use.writes() || FirstValues.isCompound(new Definition(file, use.name()));
        if (!reads
                || file.caughtKind(use.name()) != null
                || Builtins.globals().containsKey(name)
                || comesFromOutside(use.variable())) {
            return;
        }
        Symbols symbols = values.symbols();
        List<Definition> sources = firstValues.computeIfAbsent(
                use.variable(),
                variable -> symbols.definitions(file, variable).stream()
                        .filter(definition -> !FirstValues.isUpdate(definition))
                        .toList());
        if (sources.isEmpty()) {
            findings.error("NameError", use.name(), "'" + name + "' is not defined.", hint(use));
        } else if (FirstValues.comeAfter(file, use.name(), symbols.isGlobal(file, use.variable()), sources)) {
            int line = file.lines().line(sources.get(0).name().span().start());
            String hint = "It gets one only when line " + line + " has run.";
            findings.error("NameError", use.name(), "'" + name + "' has no value yet.", hint);
        }
    }

    private boolean comesFromOutside(Variable variable) {
        Symbols symbols = values.symbols();
        return symbols.isGlobal(file, variable)
                && (symbols.globals(file).standard(variable.name()) != null
                        || symbols.mayBeSetFromOutside(file, variable.name()));
    }

    private String hint(Use use) {
        String name = use.name().text();
        String habit = Habits.forUnknownName(file.text(), use.name().span());
        if (habit != null) {
            return habit;
        }
        Set<String> visible = new LinkedHashSet<>();
        if (file.isCaughtType(use.name())) {
            Stream.of(ErrorKind.values()).forEach(kind -> visible.add(kind.label()));
        }
        for (Variable other : file.variables()) {
            if (other.isGlobal() || other.equals(use.variable())) {
                continue;
            }
            if (other.visibility().touches(use.name().span().start())) {
                visible.add(other.name());
            } else if (other.name().equals(name) && file.parent(use.name()) instanceof Expression) {
                return "The '" + name + "' on line "
                        + file.lines().line(other.declaration().start()) + " is local to its function, loop or block.";
            }
        }
        visible.addAll(values.symbols().globals(file).names());
        visible.addAll(Builtins.globals().keySet());
        String keyword = Keywords.hint(name);
        String exact = keyword != null ? keyword : NameHints.forUnknown(name);
        return exact != null ? exact : Suggestions.didYouMean(name, visible);
    }

    private void member(Expression.Member member) {
        String name = member.name().text();
        Set<String> members = allMembers(values.of(file, member.receiver()), name);
        if (members != null && !members.contains(name) && !name.equals("length")) {
            String message = "The module has no member '" + name + "'.";
            findings.error("KeyError", member.name(), message, Suggestions.didYouMean(name, members));
        }
    }

    /** Null unless the receiver is a module that surely has no others. */
    private Set<String> allMembers(Value receiver, String wanted) {
        if (receiver instanceof Value.StandardModule module && !file.mayChangeMember(wanted)) {
            return Builtins.module(module.name()).keySet();
        }
        if (receiver instanceof Value.UserModule module && !values.mayChange(file, module, wanted)) {
            Globals exports = values.symbols().exports(module.file());
            return exports.isComplete() ? exports.names() : null;
        }
        return null;
    }
}
