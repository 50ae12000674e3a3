package org.aleng.tools.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.aleng.lang.resolve.Resolution;
import org.aleng.lang.resolve.Resolution.Use;
import org.aleng.lang.resolve.Resolver;
import org.aleng.lang.syntax.Expression;
import org.aleng.lang.syntax.Expression.Name;
import org.aleng.lang.syntax.Expression.StringLiteral;
import org.aleng.lang.syntax.Parser;
import org.aleng.lang.syntax.Program;
import org.aleng.lang.syntax.Statement;
import org.aleng.lang.syntax.Targets;
import org.aleng.lang.syntax.Token;
import org.aleng.lang.syntax.Tree;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.scope.Variable;
import org.aleng.shared.source.Diagnostic;
import org.aleng.shared.source.LineMap;
import org.aleng.shared.source.Span;

/** One Aleng file, parsed and resolved, with the indexes that the tools look things up in. */
public final class SourceFile {
    private final Path path;
    private final String text;
    private final LineMap lines;
    private final Program program;
    private final Resolution resolution;
    private final List<Tree> trees;
    private final IdentityHashMap<Tree, Tree> parents = new IdentityHashMap<>();
    private final Map<Variable, List<Name>> writes = new LinkedHashMap<>();
    private final NavigableMap<Integer, Token> tokens = new TreeMap<>();
    private final Map<String, Variable> globals = new LinkedHashMap<>();
    private final List<StringLiteral> requests = new ArrayList<>();
    private final Set<String> strings = new HashSet<>();
    private final Set<String> assignedMembers = new HashSet<>();
    private final Set<Tree> targets = Collections.newSetFromMap(new IdentityHashMap<>());

    public SourceFile(Path path, String text) {
        this.path = path;
        this.text = text;
        this.lines = new LineMap(text);
        this.program = Parser.parse(text);
        this.resolution = Resolver.resolve(program);
        this.trees = Walk.all(program.body());
        trees.forEach(this::index);
        program.tokens().forEach(token -> tokens.put(token.span().start(), token));
        resolution.uses().forEach(this::index);
    }

    private void index(Tree tree) {
        for (Tree part : tree.children()) {
            parents.put(part, tree);
        }
        if (tree instanceof StringLiteral string) {
            strings.add(string.value());
            if (parent(tree) instanceof Expression.Import || parent(tree) instanceof Statement.Include) {
                requests.add(string);
            }
        } else if (tree instanceof Expression.Assign assign) {
            indexTarget(assign.target());
        } else if (tree instanceof Statement.ForEach loop) {
            indexTarget(loop.first());
            indexTarget(loop.second());
        }
    }

    private void indexTarget(Expression target) {
        for (Expression leaf : Targets.leaves(target)) {
            targets.add(leaf);
            if (leaf instanceof Expression.Member member) {
                assignedMembers.add(member.name().text());
            }
        }
    }

    private void index(Use use) {
        Variable variable = use.variable();
        if (use.writes() && !use.name().text().isEmpty()) {
            writes.computeIfAbsent(variable, unused -> new ArrayList<>()).add(use.name());
            if (variable.isGlobal()) {
                globals.put(variable.name(), variable);
            }
        }
    }

    public Path path() {
        return path;
    }

    public String text() {
        return text;
    }

    public String text(Span span) {
        return text.substring(span.start(), span.end());
    }

    public LineMap lines() {
        return lines;
    }

    public Program program() {
        return program;
    }

    public Resolution resolution() {
        return resolution;
    }

    /** As when the file is run: what the resolver says of a broken tree would only mislead. */
    public List<Diagnostic> syntaxErrors() {
        return program.diagnostics().isEmpty() ? resolution.diagnostics() : program.diagnostics();
    }

    /** Every part of the tree, each before the parts inside it. */
    public List<Tree> trees() {
        return trees;
    }

    public <T extends Tree> List<T> all(Class<T> kind) {
        return trees.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** The first token that starts at an offset or later. */
    public Token tokenFrom(int offset) {
        Map.Entry<Integer, Token> next = tokens.ceilingEntry(offset);
        return (next == null ? tokens.lastEntry() : next).getValue();
    }

    /** The last token that starts before an offset, or null. */
    public Token tokenBefore(int offset) {
        Map.Entry<Integer, Token> last = tokens.lowerEntry(offset);
        return last == null ? null : last.getValue();
    }

    public int line(Tree tree) {
        return lines.line(tree.span().start());
    }

    /** Null for the file's body. */
    public Tree parent(Tree tree) {
        return parents.get(tree);
    }

    /** The innermost part of a kind around a tree, or null. */
    public <T extends Tree> T enclosing(Tree tree, Class<T> kind) {
        Tree outer = parent(tree);
        while (outer != null && !kind.isInstance(outer)) {
            outer = parent(outer);
        }
        return kind.cast(outer);
    }

    /** Whether an assignment or a loop stores a value there, directly or through a pattern. */
    public boolean isAssigned(Expression place) {
        return targets.contains(place);
    }

    /** Whether a name is the type in {@code Catch e: Type}. */
    public boolean isCaughtType(Name name) {
        return parent(name) instanceof Statement.Try attempt
                && attempt.handlers().stream().anyMatch(handler -> name.equals(handler.type()));
    }

    /** The kind of error that a name stands for after {@code Catch e:}, with no need of a variable; or null. */
    public ErrorKind caughtKind(Name name) {
        return isCaughtType(name) ? ErrorKind.labelled(name.text()) : null;
    }

    /** The variables that the file declares, local and global. */
    public Set<Variable> variables() {
        return writes.keySet();
    }

    /** Where a variable is declared or assigned. */
    public List<Name> writes(Variable variable) {
        return writes.getOrDefault(variable, List.of());
    }

    public Map<String, Variable> globals() {
        return globals;
    }

    /** The names after {@code Module} and {@code Import}. */
    public List<StringLiteral> requests() {
        return requests;
    }

    public boolean hasString(String value) {
        return strings.contains(value);
    }

    /** Whether the file may set or test for a member of this name, as {@code m.name = …} or through a string. */
    public boolean mayChangeMember(String name) {
        return assignedMembers.contains(name) || hasString(name);
    }
}
