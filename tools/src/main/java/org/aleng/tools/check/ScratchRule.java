package org.aleng.tools.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.aleng.lang.resolve.Resolution.Use;
import org.aleng.lang.syntax.Block;
import org.aleng.lang.syntax.Expression;
import org.aleng.lang.syntax.Expression.FunctionLiteral;
import org.aleng.lang.syntax.Parameter;
import org.aleng.lang.syntax.Statement;
import org.aleng.lang.syntax.Tree;
import org.aleng.shared.source.Span;
import org.aleng.tools.analysis.Definition;
import org.aleng.tools.analysis.SourceFile;
import org.aleng.tools.analysis.Symbols;
import org.aleng.tools.analysis.Values;
import org.aleng.tools.analysis.Walk;

/**
 * Warns of a function that uses a name for its own working, and so overwrites the global of that name above it.
 *
 * <p>Many functions assign a global on purpose. A counter reads it first, and a setter does not read it at all. What is
 * left sets the name and then reads it, and gets a warning only if no other code seems to wait for that value.
 */
record ScratchRule(SourceFile file, Symbols symbols, Findings findings) {
    private static final Set<String> PLACEHOLDERS =
            Set.of("0", "-1", "Null", "null", "False", "false", "\"\"", "''", "[]", "{}");

    void check() {
        file.resolution().uses().stream()
                .filter(use -> use.variable().isGlobal() && use.variable().declaration() != null)
                .collect(Collectors.groupingBy(Use::variable, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(this::check);
    }

    private void check(List<Use> uses) {
        List<Use> atTop = new ArrayList<>();
        Map<Span, List<Use>> byFunction = new LinkedHashMap<>();
        for (Use use : uses) {
            FunctionLiteral function = outermostFunction(use);
            (function == null ? atTop : byFunction.computeIfAbsent(function.span(), unused -> new ArrayList<>()))
                    .add(use);
        }
        boolean shared = byFunction.values().stream().anyMatch(this::needsEarlierValue);
        for (List<Use> own : byFunction.values()) {
            if (isScratch(own) && (isSpoiledByRecursion(own) || (!shared && !isAwaited(own, atTop)))) {
                warn(own);
            }
        }
    }

    /** A closure's uses count as those of the function that it is written in. */
    private FunctionLiteral outermostFunction(Use use) {
        FunctionLiteral outermost = null;
        for (Tree outer = use.name(); outer != null; outer = file.parent(outer)) {
            outermost = outer instanceof FunctionLiteral function ? function : outermost;
        }
        return outermost;
    }

    private boolean isScratch(List<Use> own) {
        List<Use> writes = own.stream().filter(Use::writes).toList();
        return writes.size() < own.size()
                && !needsEarlierValue(own)
                && writes.stream().allMatch(write -> owner(write) instanceof Expression.Assign)
                && !(writes.size() == 1 && isHandedValue(writes.get(0)));
    }

    /** Storing a parameter or a constant is what a setter does, even one that goes on to print the value. */
    private boolean isHandedValue(Use write) {
        Tree value = new Definition(file, write.name()).value();
        if (value instanceof Expression.Name name) {
            List<Expression.Name> sources = file.writes(file.resolution().variable(name));
            return sources.size() == 1 && file.parent(sources.get(0)) instanceof Parameter;
        }
        return value instanceof Expression.NumberLiteral
                || value instanceof Expression.StringLiteral
                || value instanceof Expression.BooleanLiteral
                || value instanceof Expression.NullLiteral;
    }

    private boolean needsEarlierValue(List<Use> own) {
        List<Span> reaches = own.stream()
                .filter(use -> !reads(use))
                .map(write -> reach(write, own))
                .toList();
        return own.stream()
                .anyMatch(use -> reads(use)
                        && reaches.stream()
                                .noneMatch(
                                        reach -> reach.touches(use.name().span().start())));
    }

    private boolean reads(Use use) {
        return !use.writes() || FirstValues.isCompound(new Definition(file, use.name()));
    }

    /** The text that surely runs after a write: the rest of its block, and of the next if every branch has such a write. */
    private Span reach(Use write, List<Use> own) {
        Block block = file.enclosing(write.name(), Block.class);
        while (file.parent(block) instanceof Statement.If choice
                && choice.otherwise() != null
                && choice.children().stream()
                        .filter(Block.class::isInstance)
                        .allMatch(branch -> own.stream()
                                .anyMatch(use -> !reads(use)
                                        && branch.span()
                                                .touches(use.name().span().start())))) {
            block = file.enclosing(choice, Block.class);
        }
        int start = owner(write).span().end();
        return new Span(start, Math.max(start, block.span().end()));
    }

    /** Whether the function calls itself after it has set the name, and then goes on to read it. */
    private boolean isSpoiledByRecursion(List<Use> own) {
        FunctionLiteral function = file.enclosing(own.get(0).name(), FunctionLiteral.class);
        Expression.Name name = nameOf(function);
        int set = owner(own.get(0)).span().end();
        int lastRead = own.stream()
                .filter(this::reads)
                .mapToInt(use -> use.name().span().start())
                .max()
                .orElseThrow();
        return name != null
                && Walk.all(function).stream()
                        .anyMatch(tree -> tree instanceof Expression.Call call
                                && Values.nameOf(call.callee()) != null
                                && Values.nameOf(call.callee()).text().equals(name.text())
                                && call.span().start() >= set
                                && (call.span().end() <= lastRead || sharesLoop(call, own)));
    }

    private boolean sharesLoop(Expression.Call call, List<Use> own) {
        Statement.Loop loop = file.enclosing(call, Statement.Loop.class);
        return loop != null
                && loop.span().start() > own.get(0).name().span().start()
                && own.stream()
                        .anyMatch(use -> loop.span().touches(use.name().span().start()));
    }

    private Expression.Name nameOf(FunctionLiteral function) {
        return file.parent(function).children().get(0) instanceof Expression.Name name
                        && !(file.parent(function) instanceof Expression.Call)
                ? name
                : null;
    }

    /** Whether the top level only makes room for the value and then reads it, or another file may read it. */
    private boolean isAwaited(List<Use> own, List<Use> atTop) {
        List<Use> writes = atTop.stream().filter(Use::writes).toList();
        Tree first = writes.size() == 1 ? new Definition(file, writes.get(0).name()).value() : null;
        boolean makesRoom = first != null && PLACEHOLDERS.contains(file.text(first.span()));
        return writes.isEmpty()
                || (makesRoom && atTop.size() > 1 && !isResult(own))
                || symbols.mayBeUsedFromOutside(file, own.get(0).name().text());
    }

    /** A function that works a value out and returns it has no need to leave it in a global too. */
    private boolean isResult(List<Use> own) {
        Use last = own.get(own.size() - 1);
        FunctionLiteral function = outermostFunction(last);
        List<Statement> body = function.body().statements();
        boolean returned = owner(last) instanceof Statement.Return
                || (owner(last) instanceof Statement.Evaluate
                        && owner(last).span().equals(body.get(body.size() - 1).span()));
        return returned
                && (!function.parameters().isEmpty()
                        || own.stream().filter(Use::writes).count() > 1);
    }

    private Tree owner(Use use) {
        return new Definition(file, use.name()).owner();
    }

    private void warn(List<Use> own) {
        Use first = own.get(0);
        String name = first.name().text();
        Span span = first.name().span();
        boolean isStatement = new Definition(file, first.name()).startsStatement();
        // Local lasts only to the end of its block.
        boolean coversAll = file.enclosing(first.name(), Block.class)
                .span()
                .touches(own.get(own.size() - 1).name().span().end());
        findings.warning(
                span,
                "This overwrites the global '" + name + "' of line "
                        + file.lines().line(first.variable().declaration().start())
                        + ", but the function seems to want a variable of its own.",
                "Write 'Local " + name + " = ...' to give it one, or 'Global " + name
                        + " = ...' if it means the global.",
                isStatement && coversAll ? Fix.insert("Make it local", span.start(), "Local ") : null,
                isStatement ? Fix.insert("Assign the global", span.start(), "Global ") : null);
    }
}
