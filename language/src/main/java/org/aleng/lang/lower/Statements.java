package org.aleng.lang.lower;

import java.util.ArrayList;
import java.util.List;
import org.aleng.lang.nodes.errors.TypedHandlerNode;
import org.aleng.lang.nodes.loops.EachHead;
import org.aleng.lang.nodes.loops.RangeHead;
import org.aleng.lang.resolve.Resolution;
import org.aleng.lang.syntax.Block;
import org.aleng.lang.syntax.Expression;
import org.aleng.lang.syntax.Statement;
import org.aleng.lang.syntax.TokenKind;
import org.aleng.shared.assemble.FrameLayout;
import org.aleng.shared.assemble.FunctionBuilder;
import org.aleng.shared.assemble.LoopBuilder;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.modules.SourceUnit;
import org.aleng.shared.nodes.ConditionNode;
import org.aleng.shared.nodes.ConstantNode;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.nodes.control.CatchNode;
import org.aleng.shared.nodes.control.ElseIfChainNode;
import org.aleng.shared.nodes.control.FinallyNode;
import org.aleng.shared.nodes.control.HandlerNode;
import org.aleng.shared.nodes.control.LoopHead;
import org.aleng.shared.nodes.control.ModuleNode;
import org.aleng.shared.nodes.control.SequenceNode;
import org.aleng.shared.nodes.control.ThrowNodeGen;
import org.aleng.shared.nodes.control.WhileHead;
import org.aleng.shared.nodes.variables.WriteNode;
import org.aleng.shared.scope.Variable;

/**
 * Lowers the statements at one place in a function.
 *
 * <p>A loop's value is that of its last pass. Passing a value up out of every pass would box it, so inside a loop whose
 * value is wanted, each last statement writes its own to the variable {@code sink}.
 *
 * @param innermost the loop around the place, or null
 * @param wanted whether the statement's value is used
 * @param sink null outside such a loop
 */
record Statements(
        Resolution resolution,
        FunctionBuilder function,
        Expressions expressions,
        LoopBuilder innermost,
        boolean wanted,
        Variable sink)
        implements Statement.Visitor<ExpressionNode> {

    /** The place where a function's body starts. */
    static Statements of(SourceUnit unit, Resolution resolution, FunctionBuilder function) {
        return new Statements(resolution, function, new Expressions(unit, resolution, function), null, false, null);
    }

    /** A null block counts as an empty one. */
    ExpressionNode block(Block block, boolean valueWanted) {
        FrameLayout.Mark start = function.mark();
        List<Statement> statements = block == null ? List.of() : block.statements();
        List<ExpressionNode> nodes = new ArrayList<>();
        for (int i = 0; i < statements.size(); i++) {
            Statement statement = statements.get(i);
            boolean last = i == statements.size() - 1;
            nodes.add(statement.accept(wanting(valueWanted && last)).asStatement(statement.span()));
        }
        return nodes.isEmpty() ? wanting(valueWanted).give(ConstantNode.ofNull()) : function.block(start, nodes);
    }

    private Statements wanting(boolean valueWanted) {
        return new Statements(resolution, function, expressions, innermost, valueWanted, sink);
    }

    private ExpressionNode give(ExpressionNode value) {
        return wanted && sink != null ? function.variables().write(sink, value) : value;
    }

    @Override
    public ExpressionNode visit(Statement.Evaluate evaluate) {
        if (evaluate.expression() instanceof Expression.Assign assign
                && assign.target() instanceof Expression.ListLiteral) {
            return give(expressions.assign(assign.target(), assign.value(), false, wanted));
        }
        return give(expressions.lower(evaluate.expression()));
    }

    @Override
    public ExpressionNode visit(Statement.Declare declare) {
        return give(
                expressions.assign(declare.target(), declare.value(), declare.keyword() == TokenKind.CONST, wanted));
    }

    @Override
    public ExpressionNode visit(Statement.DefineFunction definition) {
        ExpressionNode closure = expressions.functions().lower(definition.name().text(), definition.function());
        return give(expressions.assign(definition.name(), closure));
    }

    @Override
    public ExpressionNode visit(Statement.DefineClass definition) {
        return give(
                expressions.assign(definition.name(), expressions.functions().lower(definition)));
    }

    @Override
    public ExpressionNode visit(Statement.If choice) {
        List<ConditionNode> conditions = new ArrayList<>();
        List<ExpressionNode> branches = new ArrayList<>();
        for (Statement.Branch branch : choice.branches()) {
            conditions.add(expressions.condition(branch.condition()));
            branches.add(block(branch.body(), wanted));
        }
        boolean needsElse = choice.otherwise() != null || (wanted && sink != null);
        return ElseIfChainNode.of(conditions, branches, needsElse ? block(choice.otherwise(), wanted) : null);
    }

    @Override
    public ExpressionNode visit(Statement.While loop) {
        Statements inside = enter(loop);
        return finish(loop, inside, new WhileHead(expressions.condition(loop.condition())), List.of());
    }

    @Override
    public ExpressionNode visit(Statement.ForRange loop) {
        Statements inside = enter(loop);
        ExpressionNode start = expressions.lower(loop.start());
        ExpressionNode end = expressions.lower(loop.end());
        ExpressionNode step = loop.step() == null ? null : expressions.lower(loop.step());
        LoopHead head =
                new RangeHead(start, end, loop.inclusive(), step, variableOf(loop.variable()), inside.innermost);
        return finish(loop, inside, head, List.of());
    }

    @Override
    public ExpressionNode visit(Statement.ForEach loop) {
        Statements inside = enter(loop);
        ExpressionNode collection = expressions.lower(loop.collection());
        List<ExpressionNode> unpacking = new ArrayList<>();
        WriteNode key = loop.second() == null ? null : receive(loop.first(), unpacking);
        WriteNode item = receive(loop.second() == null ? loop.first() : loop.second(), unpacking);
        return finish(loop, inside, new EachHead(collection, key, item, inside.innermost), unpacking);
    }

    /** Where a loop's head puts a value. For a pattern, it adds the step that takes the value apart. */
    private WriteNode receive(Expression target, List<ExpressionNode> unpacking) {
        if (!(target instanceof Expression.ListLiteral pattern)) {
            return variableOf((Expression.Name) target);
        }
        Variable whole = function.variables().temporary();
        unpacking.add(new Unpacking(expressions, function.variables(), false).assign(pattern, whole));
        return function.variables().write(whole, null);
    }

    @Override
    public ExpressionNode visit(Statement.Break jump) {
        return leavePass(innermost.breakOut());
    }

    @Override
    public ExpressionNode visit(Statement.Continue jump) {
        return leavePass(innermost.nextPass());
    }

    @Override
    public ExpressionNode visit(Statement.Return exit) {
        return function.returnWith(exit.value() == null ? ConstantNode.ofNull() : expressions.lower(exit.value()));
    }

    @Override
    public ExpressionNode visit(Statement.Try attempt) {
        ExpressionNode node = block(attempt.body(), wanted);
        List<HandlerNode> handlers = new ArrayList<>();
        for (Statement.Handler handler : attempt.handlers()) {
            handlers.add(handler(handler));
        }
        if (!handlers.isEmpty()) {
            node = new CatchNode(node.asTryBlock(attempt.span()), handlers);
        }
        return attempt.cleanup() == null ? node : new FinallyNode(node, block(attempt.cleanup(), false));
    }

    private HandlerNode handler(Statement.Handler handler) {
        WriteNode error = handler.error() == null ? null : variableOf(handler.error());
        if (handler.type() == null) {
            return new HandlerNode(error, block(handler.body(), wanted));
        }
        ErrorKind kind = handler.type() instanceof Expression.Name name ? ErrorKind.labelled(name.text()) : null;
        ExpressionNode type = kind != null
                ? expressions.readIfSet((Expression.Name) handler.type())
                : expressions.lower(handler.type());
        return new TypedHandlerNode(error, block(handler.body(), wanted), kind, type);
    }

    @Override
    public ExpressionNode visit(Statement.Throw raise) {
        return ThrowNodeGen.create(expressions.lower(raise.value()));
    }

    @Override
    public ExpressionNode visit(Statement.Include include) {
        return give(
                ExpressionNode.at(include.span(), new ModuleNode(include.name().value(), false)));
    }

    /** The place inside a loop. */
    private Statements enter(Statement.Loop loop) {
        Variable innerSink =
                !wanted ? null : sink != null ? sink : function.variables().temporary();
        return new Statements(
                resolution, function, expressions, function.loop(resolution.locals(loop)), wanted, innerSink);
    }

    /** Each pass starts with the {@code opening} steps. */
    private ExpressionNode finish(Statement.Loop loop, Statements inside, LoopHead head, List<ExpressionNode> opening) {
        ExpressionNode body = inside.block(loop.body(), wanted);
        List<ExpressionNode> pass = new ArrayList<>(opening);
        pass.add(loop.body().statements().isEmpty() ? body.asStatement(loop.span()) : body);
        ExpressionNode node = inside.innermost.finish(head, SequenceNode.of(pass), null);
        if (!wanted) {
            return node;
        }
        ExpressionNode reset = inside.give(ConstantNode.ofNull());
        return SequenceNode.of(
                sink != null
                        ? List.of(reset, node)
                        : List.of(reset, node, function.variables().read(inside.sink)));
    }

    private ExpressionNode leavePass(ExpressionNode jump) {
        return sink == null ? jump : SequenceNode.of(List.of(wanting(true).give(ConstantNode.ofNull()), jump));
    }

    private WriteNode variableOf(Expression.Name name) {
        return function.variables().write(resolution.variable(name), null);
    }
}
