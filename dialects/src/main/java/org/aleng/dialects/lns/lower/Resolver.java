package org.aleng.dialects.lns.lower;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.aleng.dialects.common.BlockScope;
import org.aleng.dialects.lns.syntax.Expression;
import org.aleng.dialects.lns.syntax.Statement;
import org.aleng.shared.modules.SourceUnit;
import org.aleng.shared.scope.Variable;

/** Walks an lns tree in text order, and notes its scopes, its declarations and the uses of its names. */
public final class Resolver implements Statement.Visitor<Void>, Expression.Visitor<Void> {
    /** What one declaration writes, and whether its scope had that name already. */
    record Declared(Variable variable, boolean isRepeated) {}

    private final boolean permissive;
    private final BlockScope topLevel;
    private final IdentityHashMap<Statement, BlockScope> scopes = new IdentityHashMap<>();
    private final IdentityHashMap<Expression.Name, Declared> declarations = new IdentityHashMap<>();
    private final IdentityHashMap<Expression.Name, BlockScope.Use> reads = new IdentityHashMap<>();
    private final IdentityHashMap<Expression.Name, BlockScope.Use> writes = new IdentityHashMap<>();

    /** Whether each declaration of a variable is final, by its offset. Only permissive code can have several. */
    private final Map<Variable, NavigableMap<Integer, Boolean>> finality = new HashMap<>();

    private BlockScope scope;

    public Resolver(SourceUnit unit, Statement.Program program, boolean permissive) {
        this.permissive = permissive;
        this.topLevel = BlockScope.topLevel(unit);
        scope = topLevel;
        statements(program.body());
        topLevel.finish();
    }

    boolean isPermissive() {
        return permissive;
    }

    BlockScope topLevel() {
        return topLevel;
    }

    /** That of a body, or of a loop's header. A function's parameters are in its body's. */
    BlockScope scopeOf(Statement statement) {
        return scopes.get(statement);
    }

    Declared declaration(Expression.Name name) {
        return declarations.get(name);
    }

    BlockScope.Use read(Expression.Name name) {
        return reads.get(name);
    }

    BlockScope.Use write(Expression.Name name) {
        return writes.get(name);
    }

    /** Whether a local is final for code at an offset. A global knows that itself, when the code runs. */
    boolean isFinal(Variable variable, int offset) {
        NavigableMap<Integer, Boolean> byOffset = finality.get(variable);
        return byOffset != null
                && byOffset.floorEntry(Math.max(offset, byOffset.firstKey())).getValue();
    }

    private void statements(Statement.Block block) {
        for (Statement statement : block.statements()) {
            statement(statement);
        }
    }

    private void open(Statement owner, BlockScope inner) {
        scopes.put(owner, inner);
        scope = inner;
    }

    private void close() {
        scope = scope.parent();
    }

    /** The statement may be null. */
    private void statement(Statement statement) {
        if (statement != null) {
            statement.accept(this);
        }
    }

    @Override
    public Void visit(Statement.Block block) {
        open(block, scope.block(block.span()));
        statements(block);
        close();
        return null;
    }

    @Override
    public Void visit(Statement.Var variable) {
        expression(variable.value());
        declare(variable.header(), variable.span().end());
        return null;
    }

    @Override
    public Void visit(Statement.Function definition) {
        declare(definition.header(), definition.span().end());
        open(definition.body(), scope.function(definition.span()));
        for (Expression.Name parameter : definition.parameters()) {
            declare(
                    new Statement.Header(parameter, false, false),
                    parameter.span().end());
        }
        statements(definition.body());
        close();
        return null;
    }

    @Override
    public Void visit(Statement.Context context) {
        // The context exists before its members get their values, so they may reach each other through its name.
        declare(context.header(), context.body().span().start());
        statement(context.body());
        scopeOf(context.body()).locals().forEach(Variable::share);
        return null;
    }

    @Override
    public Void visit(Statement.If choice) {
        for (Statement.Branch branch : choice.branches()) {
            expression(branch.condition());
            statement(branch.body());
        }
        statement(choice.otherwise());
        return null;
    }

    @Override
    public Void visit(Statement.Loop loop) {
        open(loop, scope.block(loop.span()));
        statement(loop.start());
        expression(loop.condition());
        expression(loop.step());
        statement(loop.body());
        close();
        return null;
    }

    @Override
    public Void visit(Statement.Break jump) {
        return null;
    }

    @Override
    public Void visit(Statement.Continue jump) {
        return null;
    }

    @Override
    public Void visit(Statement.Return exit) {
        expression(exit.value());
        return null;
    }

    @Override
    public Void visit(Statement.Evaluate evaluate) {
        expression(evaluate.expression());
        return null;
    }

    private void declare(Statement.Header header, int sureFrom) {
        Expression.Name name = header.name();
        BlockScope home = header.isGlobal() ? topLevel : scope;
        boolean isRepeated = home.declares(name.text());
        Variable variable = home.declare(name.text(), name.span(), home == scope ? sureFrom : BlockScope.UNSURE);
        declarations.put(name, new Declared(variable, isRepeated));
        if (!variable.isGlobal() && (permissive || !isRepeated)) {
            finality.putIfAbsent(variable, new TreeMap<>());
            finality.get(variable).put(name.span().start(), header.isFinal());
        }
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
    public Void visit(Expression.Name name) {
        reads.put(name, scope.use(name.text(), name.span(), false));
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
        for (Expression.Link link : chain.links()) {
            expression(link.operand());
        }
        return null;
    }

    @Override
    public Void visit(Expression.Assign assign) {
        target(assign.target(), !assign.operator().isEmpty());
        expression(assign.value());
        return null;
    }

    @Override
    public Void visit(Expression.Step step) {
        target(step.target(), true);
        return null;
    }

    @Override
    public Void visit(Expression.Member member) {
        expression(member.context());
        return null;
    }

    @Override
    public Void visit(Expression.Index index) {
        expression(index.map());
        expression(index.key());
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

    private void target(Expression target, boolean isRead) {
        if (target instanceof Expression.Name name) {
            writes.put(name, scope.use(name.text(), name.span(), true));
        }
        if (isRead || !(target instanceof Expression.Name)) {
            expression(target);
        }
    }
}
