package org.aleng.lang.resolve;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.aleng.lang.syntax.Block;
import org.aleng.lang.syntax.Expression;
import org.aleng.lang.syntax.Expression.FunctionLiteral;
import org.aleng.lang.syntax.Expression.Name;
import org.aleng.lang.syntax.Parameter;
import org.aleng.lang.syntax.Program;
import org.aleng.lang.syntax.Statement;
import org.aleng.lang.syntax.Targets;
import org.aleng.lang.syntax.Tree;
import org.aleng.lang.syntax.TypeName;
import org.aleng.shared.scope.FunctionScope;
import org.aleng.shared.scope.Variable;
import org.aleng.shared.source.Span;

/**
 * Walks an Aleng tree in text order, opening its scopes and handing each name to {@link Names}. It also reports what is
 * out of place: a {@code Break} outside a loop, a {@code Self} outside a class. It accepts a tree with faults.
 *
 * <p>This class keeps the scopes, and opens those of functions and classes. {@link StatementNames} and
 * {@link ExpressionNames} say what each kind of statement and expression does with them.
 */
public final class Resolver {
    final Resolution result = new Resolution();
    final Names names;
    Scope scope;

    private final ExpressionNames expressions = new ExpressionNames(this);
    private Scope fileScope;

    /** The hidden variables of the method being walked, or null. */
    private Variable self;

    private Variable parentClass;

    private Resolver(Program program, Collection<String> earlierGlobals) {
        scope = new Scope(
                Scope.Kind.TOP_LEVEL, null, result.topLevel, program.body().span());
        names = new Names(result, scope);
        for (String name : earlierGlobals) {
            scope.declare(name, null, null);
        }
    }

    public static Resolution resolve(Program program) {
        return resolve(program, List.of(), List.of());
    }

    /**
     * Resolves a program that does not stand alone.
     *
     * @param earlierGlobals names that count as declared above the text, as a REPL's earlier inputs do
     * @param inputs variables that the caller supplies in cells, such as those of a frame stopped in a debugger
     */
    public static Resolution resolve(Program program, Collection<String> earlierGlobals, List<String> inputs) {
        Resolver resolver = new Resolver(program, earlierGlobals);
        resolver.program(program.body(), inputs);
        return resolver.result;
    }

    private void program(Block body, List<String> inputs) {
        Scope topLevel = scope;
        if (!inputs.isEmpty()) {
            open(Scope.Kind.BLOCK, body.span());
            for (String name : inputs) {
                Variable input = scope.declare(name, body.span(), body.span()).own;
                input.share();
                result.inputs.add(input);
                self = name.equals("Self") ? input : self;
            }
            topLevel.variables.clear();
        }
        fileScope = scope;
        statements(body);
        result.scopes.put(body, topLevel.variables);
        names.finish();
    }

    boolean isDirectlyInFile() {
        return scope == fileScope;
    }

    void open(Scope.Kind kind, Span span) {
        FunctionScope function = kind == Scope.Kind.FUNCTION ? new FunctionScope(scope.function) : scope.function;
        scope = new Scope(kind, scope, function, span);
    }

    void close(Tree owner) {
        result.scopes.put(owner, scope.variables);
        scope = scope.parent;
    }

    /** The block may be null. */
    void block(Block block) {
        if (block != null) {
            open(Scope.Kind.BLOCK, block.span());
            statements(block);
            scope = scope.parent;
        }
    }

    private void statements(Block block) {
        for (Statement statement : block.statements()) {
            int end = statement.span().end();
            statement.accept(new StatementNames(
                    this, new Span(end, Math.max(end, block.span().end()))));
        }
    }

    /** The expression may be null. */
    void expression(Expression expression) {
        if (expression != null) {
            expression.accept(expressions);
        }
    }

    /** Walks the parts of a tree that declares nothing itself. */
    Void parts(Tree tree) {
        for (Tree part : tree.children()) {
            if (part instanceof Block block) {
                block(block);
            } else {
                expression((Expression) part);
            }
        }
        return null;
    }

    void declareOnce(Name name, Span reach) {
        rejectRepeated(name, scope.get(name.text()) != null);
        names.declare(name, scope, reach);
    }

    void rejectRepeated(Name name, boolean repeated) {
        if (repeated && !name.text().isEmpty() && !name.text().equals("_")) {
            result.diagnostics.add(
                    name.span(), "'" + name.text() + "' is declared twice.", "Give each one its own name.");
        }
    }

    void classDefinition(Statement.DefineClass definition, Span rest) {
        expression(definition.parent());
        names.declare(definition.name(), scope, rest);
        Variable outerParent = parentClass;
        parentClass = null;
        if (definition.parent() != null) {
            parentClass = hidden("Super", null, definition.span());
            result.variables.put(definition, parentClass);
        }
        Set<String> seen = new HashSet<>();
        for (Statement.DefineFunction method : definition.methods()) {
            if (!seen.add(method.name().text())) {
                result.diagnostics.add(
                        method.name().span(),
                        "The class already has a method '" + method.name().text() + "'.");
            }
            function(method.function(), true);
        }
        parentClass = outerParent;
    }

    private Variable hidden(String name, Span declaration, Span span) {
        Variable variable = new Variable(name, scope.function, declaration, span);
        variable.define(span);
        scope.home.variables.add(variable);
        return variable;
    }

    void function(FunctionLiteral function, boolean method) {
        open(Scope.Kind.FUNCTION, function.span());
        result.functions.put(function, scope.function);
        Variable outerSelf = self;
        if (method) {
            self = hidden(
                    "Self", new Span(function.span().start(), function.span().start()), function.span());
            result.selves.put(function, self);
        }
        Parameter previous = null;
        for (Parameter parameter : function.parameters()) {
            checkOrder(previous, parameter);
            if (parameter.type() != null && TypeName.find(parameter.type().text()) == null) {
                names.read(parameter.type(), scope);
            }
            expression(parameter.defaultValue());
            int end = parameter.span().end();
            declareOnce(
                    parameter.name(),
                    new Span(end, Math.max(end, function.span().end())));
            previous = parameter;
        }
        block(function.body());
        self = outerSelf;
        close(function);
    }

    private void checkOrder(Parameter previous, Parameter parameter) {
        if (previous != null && previous.variadic()) {
            result.diagnostics.add(previous.span(), "Only the last parameter can be variadic.");
        } else if (parameter.variadic() && parameter.defaultValue() != null) {
            result.diagnostics.add(
                    parameter.span(),
                    "A variadic parameter cannot have a default.",
                    "With no arguments it is an empty list.");
        } else if (previous != null
                && previous.defaultValue() != null
                && parameter.defaultValue() == null
                && !parameter.variadic()) {
            result.diagnostics.add(
                    parameter.span(), "A parameter without a default cannot follow one that has a default.");
        }
    }

    /** The {@code reach} is where the assignment has surely happened, or null if that is not known. */
    void assignment(Expression.Assign assign, Span reach) {
        List<Binding> declared = new ArrayList<>();
        for (Expression leaf : Targets.leaves(assign.target())) {
            if (leaf instanceof Name name) {
                declared.add(names.assign(name, scope, reach));
                if (assign.operator() != null) {
                    names.read(name, scope);
                }
            } else {
                expression(leaf);
            }
        }
        expression(assign.value());
        for (Binding binding : declared) {
            names.assigned(binding);
        }
    }

    void readSelf(Expression use, String keyword) {
        if (self == null) {
            result.diagnostics.add(use.span(), "'" + keyword + "' can only stand inside a method.");
        } else {
            self.read(scope.function, use.span().start());
            result.selves.put(use, self);
        }
    }

    void readSuper(Expression use) {
        readSelf(use, "Super");
        if (parentClass != null) {
            parentClass.read(scope.function, use.span().start());
            result.variables.put(use, parentClass);
        } else if (self != null) {
            result.diagnostics.add(
                    use.span(), "'Super' needs a class that extends another.", "Name the parent with 'Extends'.");
        }
    }
}
