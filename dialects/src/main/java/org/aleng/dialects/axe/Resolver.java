package org.aleng.dialects.axe;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.aleng.dialects.axe.Expression.Name;
import org.aleng.dialects.common.BlockScope;
import org.aleng.dialects.common.NearestVariable;
import org.aleng.shared.modules.SourceUnit;
import org.aleng.shared.scope.Variable;

/**
 * Finds the variables that each name may mean.
 *
 * <p>A {@code let} creates a variable only if none of that name exists when it runs. No variable ever stops existing,
 * so once a name has surely been read or set, no later {@code let} of it creates one. That settles most names before
 * the program runs; {@link NearestVariable} settles the rest.
 */
final class Resolver implements Expression.Visitor<Void> {
    private final IdentityHashMap<Name, BlockScope.Use> uses = new IdentityHashMap<>();
    private final IdentityHashMap<Expression.Lambda, BlockScope> scopes = new IdentityHashMap<>();

    /** The names that surely exist at this point of the walk, and the order in which they came. */
    private final Set<String> existing = new HashSet<>(AxeWords.BUILTINS.names());

    private final Deque<String> arrivals = new ArrayDeque<>();
    private BlockScope scope;

    Resolver(SourceUnit unit, List<Expression> program) {
        scope = BlockScope.topLevel(unit);
        walkAll(program);
        scope.finish();
    }

    List<Variable> inputs() {
        return scope.inputs();
    }

    BlockScope.Use use(Name name) {
        return uses.get(name);
    }

    /** Its first locals are the parameters. */
    BlockScope scope(Expression.Lambda lambda) {
        return scopes.get(lambda);
    }

    private void walkAll(List<Expression> expressions) {
        for (Expression expression : expressions) {
            expression.accept(this);
        }
    }

    @Override
    public Void visit(Expression.Literal literal) {
        return null;
    }

    @Override
    public Void visit(Name name) {
        mention(name, false);
        return null;
    }

    @Override
    public Void visit(Expression.Let let) {
        let.value().accept(this);
        if (!existing.contains(let.name().text())) {
            scope.declare(let.name().text(), let.name().span(), BlockScope.UNSURE);
        }
        mention(let.name(), true);
        return null;
    }

    @Override
    public Void visit(Expression.Lambda lambda) {
        int before = arrivals.size();
        scope = scope.function(lambda.span());
        scopes.put(lambda, scope);
        for (Name parameter : lambda.parameters()) {
            scope.declare(parameter.text(), parameter.span(), lambda.span().start());
            exists(parameter);
        }
        walkAll(lambda.body());
        scope = scope.parent();
        forgetSince(before);
        return null;
    }

    @Override
    public Void visit(Expression.If choice) {
        choice.condition().accept(this);
        mayRun(List.of(choice.then()));
        mayRun(choice.otherwise() == null ? List.of() : List.of(choice.otherwise()));
        return null;
    }

    @Override
    public Void visit(Expression.While loop) {
        loop.condition().accept(this);
        mayRun(loop.body());
        return null;
    }

    @Override
    public Void visit(Expression.Begin begin) {
        walkAll(begin.body());
        return null;
    }

    @Override
    public Void visit(Expression.Items list) {
        walkAll(list.items());
        return null;
    }

    @Override
    public Void visit(Expression.Operation operation) {
        walkAll(List.of(operation.left(), operation.right()));
        return null;
    }

    @Override
    public Void visit(Expression.Call call) {
        call.callee().accept(this);
        walkAll(call.arguments());
        return null;
    }

    private void mayRun(List<Expression> expressions) {
        int before = arrivals.size();
        walkAll(expressions);
        forgetSince(before);
    }

    private void mention(Name name, boolean writes) {
        uses.put(name, scope.use(name.text(), name.span(), writes));
        exists(name);
    }

    private void exists(Name name) {
        if (existing.add(name.text())) {
            arrivals.push(name.text());
        }
    }

    private void forgetSince(int count) {
        while (arrivals.size() > count) {
            existing.remove(arrivals.pop());
        }
    }
}
