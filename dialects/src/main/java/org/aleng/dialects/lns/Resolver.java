package org.aleng.dialects.lns;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.aleng.dialects.common.BlockScope;
import org.aleng.shared.modules.SourceUnit;
import org.aleng.shared.scope.Variable;

/** Walks an lns tree in text order, and notes its scopes, its declarations and the uses of its names. */
final class Resolver {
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

    Resolver(SourceUnit unit, Statement.Program program, boolean permissive) {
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

    private void statement(Statement statement) {
        if (statement instanceof Statement.Block block) {
            open(block, scope.block(block.span()));
            statements(block);
            close();
        } else if (statement instanceof Statement.Var variable) {
            expression(variable.value());
            declare(variable.header(), variable.span().end());
        } else if (statement instanceof Statement.Function function) {
            function(function);
        } else if (statement instanceof Statement.Context context) {
            // The context exists before its members get their values, so they may reach each other through its name.
            declare(context.header(), context.body().span().start());
            statement(context.body());
            scopeOf(context.body()).locals().forEach(Variable::share);
        } else if (statement instanceof Statement.If choice) {
            for (Statement.Branch branch : choice.branches()) {
                expression(branch.condition());
                statement(branch.body());
            }
            statement(choice.otherwise());
        } else if (statement instanceof Statement.Loop loop) {
            open(loop, scope.block(loop.span()));
            statement(loop.start());
            expression(loop.condition());
            expression(loop.step());
            statement(loop.body());
            close();
        } else if (statement instanceof Statement.Return exit) {
            expression(exit.value());
        } else if (statement instanceof Statement.Evaluate evaluate) {
            expression(evaluate.expression());
        }
    }

    private void function(Statement.Function function) {
        declare(function.header(), function.span().end());
        open(function.body(), scope.function(function.span()));
        for (Expression.Name parameter : function.parameters()) {
            declare(
                    new Statement.Header(parameter, false, false),
                    parameter.span().end());
        }
        statements(function.body());
        close();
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

    private void expression(Expression expression) {
        if (expression instanceof Expression.Name name) {
            reads.put(name, scope.use(name.text(), name.span(), false));
        } else if (expression instanceof Expression.Unary unary) {
            expression(unary.operand());
        } else if (expression instanceof Expression.Chain chain) {
            expression(chain.first());
            for (Expression.Link link : chain.links()) {
                expression(link.operand());
            }
        } else if (expression instanceof Expression.Assign assign) {
            target(assign.target(), !assign.operator().isEmpty());
            expression(assign.value());
        } else if (expression instanceof Expression.Step step) {
            target(step.target(), true);
        } else if (expression instanceof Expression.Member member) {
            expression(member.context());
        } else if (expression instanceof Expression.Index index) {
            expression(index.map());
            expression(index.key());
        } else if (expression instanceof Expression.Call call) {
            expression(call.callee());
            for (Expression argument : call.arguments()) {
                expression(argument);
            }
        }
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
