package org.aleng.dialects.cicinlang.lower;

import com.oracle.truffle.api.nodes.RootNode;
import java.util.ArrayList;
import java.util.List;
import org.aleng.dialects.cicinlang.syntax.Expression;
import org.aleng.dialects.cicinlang.syntax.Statement;
import org.aleng.dialects.common.BlockScope;
import org.aleng.dialects.common.NearestVariable;
import org.aleng.shared.assemble.FrameLayout;
import org.aleng.shared.assemble.FunctionBuilder;
import org.aleng.shared.assemble.LoopBuilder;
import org.aleng.shared.assemble.OperatorChain;
import org.aleng.shared.assemble.VariableNodes;
import org.aleng.shared.modules.SourceUnit;
import org.aleng.shared.nodes.ConditionNode;
import org.aleng.shared.nodes.ConstantNode;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.nodes.calls.CallNode;
import org.aleng.shared.nodes.control.ElseIfChainNode;
import org.aleng.shared.nodes.control.WhileHead;

/** Turns a resolved Cicinlang tree into nodes: one of these for each function, with its operators in {@link Operators}. */
public final class Lowering implements Statement.Visitor<ExpressionNode>, Expression.Visitor<ExpressionNode> {
    private final SourceUnit unit;
    private final Resolver names;
    private final FunctionBuilder function;
    private final VariableNodes variables;

    private Lowering(SourceUnit unit, Resolver names, FunctionBuilder function) {
        this.unit = unit;
        this.names = names;
        this.function = function;
        this.variables = function.variables();
    }

    /** A program that ends in an expression gives its value, except that a REPL echoes no assignment. */
    public static RootNode lower(SourceUnit unit, List<Statement> program, Resolver names) {
        FunctionBuilder topLevel = FunctionBuilder.program(unit, names.inputs(), List.of());
        FrameLayout.Mark start = topLevel.mark();
        List<ExpressionNode> nodes = new Lowering(unit, names, topLevel).statements(program);
        boolean echoes = unit.source().isInteractive() && !unit.isInline();
        boolean givesValue = !program.isEmpty()
                && program.get(program.size() - 1) instanceof Statement.Evaluate last
                && !(last.expression() instanceof Expression.Assign && echoes);
        return topLevel.finishProgram(
                givesValue ? topLevel.block(start, nodes) : topLevel.blockEndingInNull(start, nodes));
    }

    private List<ExpressionNode> statements(List<Statement> statements) {
        List<ExpressionNode> nodes = new ArrayList<>();
        for (Statement statement : statements) {
            nodes.add(statement.accept(this));
        }
        return nodes;
    }

    @Override
    public ExpressionNode visit(Statement.Evaluate evaluate) {
        return value(evaluate.expression()).asStatement(evaluate.span());
    }

    @Override
    public ExpressionNode visit(Statement.Block block) {
        FrameLayout.Mark start = function.mark();
        List<ExpressionNode> nodes = variables.enterScope(names.scope(block).locals());
        nodes.addAll(statements(block.statements()));
        return function.block(start, nodes);
    }

    @Override
    public ExpressionNode visit(Statement.If choice) {
        List<ConditionNode> conditions = new ArrayList<>();
        List<ExpressionNode> branches = new ArrayList<>();
        for (Statement.Branch branch : choice.branches()) {
            conditions.add(Operators.asCondition(value(branch.condition())));
            branches.add(visit(branch.body()));
        }
        ExpressionNode otherwise = choice.otherwise() == null ? null : visit(choice.otherwise());
        return ElseIfChainNode.of(conditions, branches, otherwise).asStatement(choice.span());
    }

    @Override
    public ExpressionNode visit(Statement.For loop) {
        FrameLayout.Mark start = function.mark();
        // All passes share the variables of the head, so they are not the loop builder's to copy.
        List<ExpressionNode> nodes = variables.enterScope(names.scope(loop).locals());
        if (loop.start() != null) {
            nodes.add(loop.start().accept(this));
        }
        LoopBuilder passes = function.loop(List.of());
        ConditionNode condition = Operators.asCondition(value(loop.condition()));
        // Statement limits count each test, so they stop even a loop with no body and no step.
        condition.asStatement(loop.condition().span());
        ExpressionNode body = visit(loop.body());
        ExpressionNode step = loop.step() == null ? null : loop.step().accept(this);
        nodes.add(passes.finish(new WhileHead(condition), body, step));
        return function.block(start, nodes);
    }

    @Override
    public ExpressionNode visit(Statement.Return exit) {
        return function.returnWith(exit.value() == null ? ConstantNode.ofNull() : value(exit.value()))
                .asStatement(exit.span());
    }

    private ExpressionNode value(Expression expression) {
        return Operators.placed(expression.span(), expression.accept(this));
    }

    @Override
    public ExpressionNode visit(Expression.Literal literal) {
        return new ConstantNode(literal.value());
    }

    @Override
    public ExpressionNode visit(Expression.Name name) {
        return new NearestVariable(variables, names.use(name)).read(unit.language());
    }

    @Override
    public ExpressionNode visit(Expression.Assign assign) {
        String name = assign.name().text();
        // A function is known, in traces and profiles, by the variable that it is first put in.
        ExpressionNode value =
                assign.value() instanceof Expression.Function literal ? function(name, literal) : value(assign.value());
        return assign.declares()
                ? variables.write(names.declaredBy(assign.name()), value)
                : new NearestVariable(variables, names.use(assign.name()))
                        .assign(value, "To declare it, write 'var " + name + " = ...'.");
    }

    @Override
    public ExpressionNode visit(Expression.Unary unary) {
        return Operators.unary(unary.operator(), value(unary.operand()));
    }

    @Override
    public ExpressionNode visit(Expression.Chain chain) {
        OperatorChain nodes = new OperatorChain(variables, value(chain.first()));
        for (Expression.Link link : chain.links()) {
            nodes.add(Operators.placed(
                    link.span(), Operators.binary(link.operator(), nodes.left(), value(link.right()))));
        }
        return nodes.finish();
    }

    @Override
    public ExpressionNode visit(Expression.Function definition) {
        return function(null, definition);
    }

    @Override
    public ExpressionNode visit(Expression.Call call) {
        ExpressionNode callee = value(call.callee());
        List<ExpressionNode> arguments = new ArrayList<>();
        for (Expression argument : call.arguments()) {
            arguments.add(value(argument));
        }
        return new CallNode(callee, arguments);
    }

    private ExpressionNode function(String name, Expression.Function literal) {
        BlockScope scope = names.scope(literal);
        FunctionBuilder inner = function.function(scope.owner(), scope.locals());
        List<String> shown = new ArrayList<>();
        for (Expression.Name parameter : literal.parameters()) {
            inner.parameter(names.declaredBy(parameter), shown.size());
            shown.add(parameter.text());
        }
        FrameLayout.Mark start = inner.mark();
        ExpressionNode body =
                inner.blockEndingInNull(start, new Lowering(unit, names, inner).statements(literal.body()));
        return inner.finishFunction(name, shown, shown.size(), shown.size(), literal.span(), body);
    }
}
