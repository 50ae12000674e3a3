package org.aleng.lang.lower;

import java.util.ArrayList;
import java.util.List;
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
import org.aleng.shared.modules.SourceUnit;
import org.aleng.shared.nodes.ConditionNode;
import org.aleng.shared.nodes.ConstantNode;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.nodes.control.CatchNode;
import org.aleng.shared.nodes.control.ElseIfChainNode;
import org.aleng.shared.nodes.control.FinallyNode;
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
        return give(expressions.lower(evaluate.expression()));
    }

    @Override
    public ExpressionNode visit(Statement.Declare declare) {
        Variable variable = resolution.variable(declare.name());
        ExpressionNode value = expressions.lower(declare.value());
        return give(
                declare.keyword() == TokenKind.CONST && variable.isGlobal()
                        ? function.variables().defineConstant(variable, value)
                        : expressions.assign(declare.name(), value));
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
        return finish(loop, inside, new WhileHead(expressions.condition(loop.condition())));
    }

    @Override
    public ExpressionNode visit(Statement.ForRange loop) {
        Statements inside = enter(loop);
        ExpressionNode start = expressions.lower(loop.start());
        ExpressionNode end = expressions.lower(loop.end());
        ExpressionNode step = loop.step() == null ? null : expressions.lower(loop.step());
        LoopHead head =
                new RangeHead(start, end, loop.inclusive(), step, variableOf(loop.variable()), inside.innermost);
        return finish(loop, inside, head);
    }

    @Override
    public ExpressionNode visit(Statement.ForEach loop) {
        Statements inside = enter(loop);
        ExpressionNode collection = expressions.lower(loop.collection());
        LoopHead head = loop.second() == null
                ? new EachHead(collection, null, variableOf(loop.first()), inside.innermost)
                : new EachHead(collection, variableOf(loop.first()), variableOf(loop.second()), inside.innermost);
        return finish(loop, inside, head);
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
        if (attempt.handler() != null) {
            WriteNode error = attempt.error() == null ? null : variableOf(attempt.error());
            node = new CatchNode(node.asTryBlock(attempt.span()), error, block(attempt.handler(), wanted));
        }
        return attempt.cleanup() == null ? node : new FinallyNode(node, block(attempt.cleanup(), false));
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

    private ExpressionNode finish(Statement.Loop loop, Statements inside, LoopHead head) {
        ExpressionNode body = inside.block(loop.body(), wanted);
        boolean empty = loop.body().statements().isEmpty();
        ExpressionNode node = inside.innermost.finish(head, empty ? body.asStatement(loop.span()) : body, null);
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
