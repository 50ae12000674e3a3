package org.aleng.dialects.cicinlang;

import com.oracle.truffle.api.nodes.RootNode;
import java.util.ArrayList;
import java.util.List;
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
final class Lowering {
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
    static RootNode lower(SourceUnit unit, List<Statement> program, Resolver names) {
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
            nodes.add(statement(statement));
        }
        return nodes;
    }

    private ExpressionNode statement(Statement statement) {
        ExpressionNode node;
        if (statement instanceof Statement.Block block) {
            return block(block);
        } else if (statement instanceof Statement.For loop) {
            return loop(loop);
        } else if (statement instanceof Statement.If choice) {
            node = choice(choice);
        } else if (statement instanceof Statement.Return exit) {
            node = function.returnWith(exit.value() == null ? ConstantNode.ofNull() : value(exit.value()));
        } else {
            node = value(((Statement.Evaluate) statement).expression());
        }
        return node.asStatement(statement.span());
    }

    private ExpressionNode block(Statement.Block block) {
        FrameLayout.Mark start = function.mark();
        List<ExpressionNode> nodes = variables.enterScope(names.scope(block).locals());
        nodes.addAll(statements(block.statements()));
        return function.block(start, nodes);
    }

    private ExpressionNode choice(Statement.If choice) {
        List<ConditionNode> conditions = new ArrayList<>();
        List<ExpressionNode> branches = new ArrayList<>();
        for (Statement.Branch branch : choice.branches()) {
            conditions.add(Operators.asCondition(value(branch.condition())));
            branches.add(block(branch.body()));
        }
        return ElseIfChainNode.of(conditions, branches, choice.otherwise() == null ? null : block(choice.otherwise()));
    }

    /** All passes share the variables of the head, so they are not the loop builder's to copy. */
    private ExpressionNode loop(Statement.For loop) {
        FrameLayout.Mark start = function.mark();
        List<ExpressionNode> nodes = variables.enterScope(names.scope(loop).locals());
        if (loop.start() != null) {
            nodes.add(statement(loop.start()));
        }
        LoopBuilder passes = function.loop(List.of());
        ConditionNode condition = Operators.asCondition(value(loop.condition()));
        // Statement limits count each test, so they stop even a loop with no body and no step.
        condition.asStatement(loop.condition().span());
        ExpressionNode body = block(loop.body());
        ExpressionNode step = loop.step() == null ? null : statement(loop.step());
        nodes.add(passes.finish(new WhileHead(condition), body, step));
        return function.block(start, nodes);
    }

    private ExpressionNode value(Expression expression) {
        return Operators.placed(expression.span(), unplaced(expression));
    }

    private ExpressionNode unplaced(Expression expression) {
        if (expression instanceof Expression.Name name) {
            return new NearestVariable(variables, names.use(name)).read(unit.language());
        } else if (expression instanceof Expression.Assign assign) {
            return assignment(assign);
        } else if (expression instanceof Expression.Unary unary) {
            return Operators.unary(unary.operator(), value(unary.operand()));
        } else if (expression instanceof Expression.Chain links) {
            OperatorChain chain = new OperatorChain(variables, value(links.first()));
            for (Expression.Link link : links.links()) {
                chain.add(Operators.placed(
                        link.span(), Operators.binary(link.operator(), chain.left(), value(link.right()))));
            }
            return chain.finish();
        } else if (expression instanceof Expression.Call call) {
            ExpressionNode callee = value(call.callee());
            List<ExpressionNode> arguments = new ArrayList<>();
            for (Expression argument : call.arguments()) {
                arguments.add(value(argument));
            }
            return new CallNode(callee, arguments);
        } else if (expression instanceof Expression.Function literal) {
            return function(null, literal);
        }
        return new ConstantNode(((Expression.Literal) expression).value());
    }

    /** A function is known, in traces and profiles, by the variable that it is first put in. */
    private ExpressionNode assignment(Expression.Assign assign) {
        String name = assign.name().text();
        ExpressionNode value =
                assign.value() instanceof Expression.Function literal ? function(name, literal) : value(assign.value());
        return assign.declares()
                ? variables.write(names.declaredBy(assign.name()), value)
                : new NearestVariable(variables, names.use(assign.name()))
                        .assign(value, "To declare it, write 'var " + name + " = ...'.");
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
