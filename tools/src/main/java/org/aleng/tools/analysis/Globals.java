package org.aleng.tools.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.aleng.lang.syntax.Expression.StringLiteral;
import org.aleng.lang.syntax.Statement;
import org.aleng.shared.scope.Variable;

/**
 * The top level that a file's code runs in. {@code Module} merges top levels, so a file sees the globals of the files
 * that it loads, and also those of any file that loads it.
 */
public final class Globals {
    private final Set<SourceFile> files = new LinkedHashSet<>();
    private final Set<String> standardModules = new LinkedHashSet<>();
    private final Map<String, List<Definition>> definitions = new LinkedHashMap<>();
    private boolean complete = true;

    /** The top level in which all these files, and those that they load with {@code Module}, have run. */
    Globals(Workspace workspace, List<SourceFile> starts) {
        Deque<SourceFile> waiting = new ArrayDeque<>(starts);
        while (!waiting.isEmpty()) {
            SourceFile file = waiting.remove();
            if (files.add(file)) {
                complete &= file.program().diagnostics().isEmpty();
                follow(workspace, file, waiting);
            }
        }
        for (SourceFile file : files) {
            file.globals().values().forEach(variable -> define(file, variable));
        }
        for (SourceFile file : files) {
            for (Variable variable : file.variables()) {
                if (file.resolution().yieldsToGlobal(variable) && isDefined(variable.name())) {
                    define(file, variable);
                }
            }
        }
    }

    private void follow(Workspace workspace, SourceFile file, Deque<SourceFile> waiting) {
        for (StringLiteral request : file.requests()) {
            // Code that evaluates more Aleng can make any global.
            complete &= !(request.value().equals("std/polyglot") && file.hasString("aleng"));
            if (file.parent(request) instanceof Statement.Include) {
                Target target = workspace.target(file, request);
                if (target instanceof Target.Source source) {
                    waiting.add(source.file());
                } else if (target instanceof Target.Standard standard) {
                    standardModules.add(standard.name());
                } else {
                    complete = false;
                }
            }
        }
    }

    private void define(SourceFile file, Variable variable) {
        definitions
                .computeIfAbsent(variable.name(), unused -> new ArrayList<>())
                .addAll(Definition.all(file, variable));
    }

    public Set<SourceFile> files() {
        return files;
    }

    /** Whether there can be no globals but the ones known here. */
    public boolean isComplete() {
        return complete;
    }

    public boolean isDefined(String name) {
        return definitions.containsKey(name) || standard(name) != null;
    }

    /** Every place that declares or assigns a global. */
    public List<Definition> definitions(String name) {
        return definitions.getOrDefault(name, List.of());
    }

    /** The global that a line such as {@code Module "std/math"} made, or null. */
    public Value standard(String name) {
        return standardModules.stream()
                .map(module -> Builtins.module(module).get(name))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    public Set<String> names() {
        Set<String> names = new LinkedHashSet<>(definitions.keySet());
        standardModules.forEach(module -> names.addAll(Builtins.module(module).keySet()));
        return names;
    }
}
