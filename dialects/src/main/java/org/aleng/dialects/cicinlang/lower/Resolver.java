package org.aleng.dialects.cicinlang.lower;

import java.util.IdentityHashMap;
import java.util.List;
import org.aleng.dialects.cicinlang.syntax.Expression;
import org.aleng.dialects.cicinlang.syntax.Expression.Name;
import org.aleng.dialects.cicinlang.syntax.Statement;
import org.aleng.dialects.common.BlockScope;
import org.aleng.shared.modules.SourceUnit;
import org.aleng.shared.scope.Variable;
import org.aleng.shared.source.Span;

/** Walks a Cicinlang tree in text order, and tells {@link BlockScope} of each scope, declaration and use. */
public final class Resolver implements Statement.Visitor<Void>, Expression.Visitor<Void> {
    private final IdentityHashMap<Name, BlockScope.Use> uses = new IdentityHashMap<>();
    private final IdentityHashMap<Name, Variable> declarations = new IdentityHashMap<>();
    private final IdentityHashMap<Object, BlockScope> scopes = new IdentityHashMap<>();
    private BlockScope scope;

    /** Whether the code being walked runs exactly once each time that its scope runs this far. */
    private boolean runsOnce = true;

    public Resolver(SourceUnit unit, List<Statement> program) {
        scope = BlockScope.topLevel(unit);
        statements(program);
        scope.finish();
    }

    List<Variable> inputs() {
        return scope.inputs();
    }

    BlockScope.Use use(Name name) {
        return uses.get(name);
    }

    /** For a parameter, or a name after {@code var}. */
    Variable declaredBy(Name name) {
        return declarations.get(name);
    }

    /** For a block, a loop or a function. */
    BlockScope scope(Object owner) {
        return scopes.get(owner);
    }

    /** Gives what {@link #close} needs. */
    private boolean open(Object owner, BlockScope inner) {
        boolean outer = runsOnce;
        scopes.put(owner, inner);
        scope = inner;
        runsOnce = true;
        return outer;
    }

    private void close(boolean outer) {
        scope = scope.parent();
        runsOnce = outer;
    }

    private void statements(List<Statement> statements) {
        for (Statement statement : statements) {
            statement(statement);
        }
    }

    /** The statement may be null. */
    private void statement(Statement statement) {
        if (statement != null) {
            statement.accept(this);
        }
    }

    @Override
    public Void visit(Statement.Evaluate evaluate) {
        expression(evaluate.expression());
        return null;
    }

    @Override
    public Void visit(Statement.Block block) {
        boolean outer = open(block, scope.block(block.span()));
        statements(block.statements());
        close(outer);
        return null;
    }

    @Override
    public Void visit(Statement.If choice) {
        boolean before = runsOnce;
        for (Statement.Branch branch : choice.branches()) {
            expression(branch.condition());
            statement(branch.body());
            runsOnce = false;
        }
        statement(choice.otherwise());
        runsOnce = before;
        return null;
    }

    @Override
    public Void visit(Statement.For loop) {
        boolean outer = open(loop, scope.block(loop.span()));
        statement(loop.start());
        runsOnce = false;
        expression(loop.condition());
        statement(loop.step());
        statement(loop.body());
        close(outer);
        return null;
    }

    @Override
    public Void visit(Statement.Return exit) {
        expression(exit.value());
        return null;
    }

    /** The expression may be null. */
    private void expression(Expression expression) {
        if (expression != null) {
            expression.accept(this);
        }
    }

    @Override
    public Void visit(Expression.Literal literal) {
        return null;
    }

    @Override
    public Void visit(Name name) {
        uses.put(name, scope.use(name.text(), name.span(), false));
        return null;
    }

    @Override
    public Void visit(Expression.Assign assign) {
        Name name = assign.name();
        expression(assign.value());
        if (assign.declares()) {
            declare(name, runsOnce ? assign.span().end() : BlockScope.UNSURE);
        } else {
            // The write happens after the value, which may itself declare the name.
            int at = scope.declares(name.text())
                    ? assign.span().end()
                    : assign.span().start();
            uses.put(name, scope.use(name.text(), new Span(at, at), true));
        }
        return null;
    }

    @Override
    public Void visit(Expression.Unary unary) {
        expression(unary.operand());
        return null;
    }

    @Override
    public Void visit(Expression.Chain chain) {
        expression(chain.first());
        boolean before = runsOnce;
        for (Expression.Link link : chain.links()) {
            runsOnce =
                    before && !link.operator().equals("and") && !link.operator().equals("or");
            expression(link.right());
        }
        runsOnce = before;
        return null;
    }

    @Override
    public Void visit(Expression.Function definition) {
        boolean outer = open(definition, scope.function(definition.span()));
        for (Name parameter : definition.parameters()) {
            declare(parameter, definition.span().start());
        }
        statements(definition.body());
        close(outer);
        return null;
    }

    @Override
    public Void visit(Expression.Call call) {
        expression(call.callee());
        for (Expression argument : call.arguments()) {
            expression(argument);
        }
        return null;
    }

    private void declare(Name name, int sureFrom) {
        declarations.put(name, scope.declare(name.text(), name.span(), sureFrom));
    }
}
