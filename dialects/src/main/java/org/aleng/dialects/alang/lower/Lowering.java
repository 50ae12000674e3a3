package org.aleng.dialects.alang.lower;

import com.oracle.truffle.api.nodes.RootNode;
import java.util.ArrayList;
import java.util.List;
import org.aleng.dialects.alang.nodes.EndNode;
import org.aleng.dialects.alang.nodes.InputNode;
import org.aleng.dialects.alang.nodes.PrintNode;
import org.aleng.dialects.alang.syntax.Expression;
import org.aleng.dialects.alang.syntax.Form;
import org.aleng.dialects.alang.syntax.Statement;
import org.aleng.dialects.common.StrictConditionNode;
import org.aleng.shared.assemble.FunctionBuilder;
import org.aleng.shared.assemble.LoopBuilder;
import org.aleng.shared.assemble.VariableNodes;
import org.aleng.shared.modules.SourceUnit;
import org.aleng.shared.nodes.ConditionNode;
import org.aleng.shared.nodes.ConstantNode;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.nodes.calls.CallNode;
import org.aleng.shared.nodes.control.ElseIfChainNode;
import org.aleng.shared.nodes.control.SequenceNode;
import org.aleng.shared.nodes.control.WhileHead;
import org.aleng.shared.scope.Variable;
import org.aleng.shared.values.Strings;

/** Turns Alang's statements into nodes: one of these for each routine, and one for the top level. */
public final class Lowering implements Statement.Visitor<ExpressionNode> {
    private final SourceUnit unit;
    private final Resolver resolver;
    private final FunctionBuilder function;
    private final Expressions expressions;
    private LoopBuilder innermost;

    /** Whether a statement outside the routines may write to the output. */
    private boolean mayPrint;

    private Lowering(SourceUnit unit, Resolver resolver, Locals locals, FunctionBuilder function) {
        this.unit = unit;
        this.resolver = resolver;
        this.function = function;
        this.expressions = new Expressions(resolver, locals, function.variables());
    }

    public static RootNode lower(SourceUnit unit, Form form, List<Statement> program, Resolver resolver) {
        FunctionBuilder topLevel =
                FunctionBuilder.program(unit, resolver.topLevel().all(), List.of());
        return topLevel.finishProgram(
                new Lowering(unit, resolver, resolver.topLevel(), topLevel).program(form, program));
    }

    /** Its value is that of {@code Main}, or of a bare expression at its end. */
    private ExpressionNode program(Form form, List<Statement> program) {
        List<ExpressionNode> nodes = statements(program);
        Statement.Routine main = form.runsMain() ? resolver.routineNamed("Main") : null;
        boolean endsBare = !program.isEmpty()
                && program.get(program.size() - 1) instanceof Statement.Evaluate last
                && last.isBare();
        if (main != null) {
            nodes.add(ExpressionNode.at(main.name().span(), new CallNode(expressions.routine(main.name()), List.of())));
        } else if (!endsBare) {
            nodes.add(ConstantNode.ofNull());
        }
        if (main == null && !mayPrint) {
            return SequenceNode.of(nodes);
        }
        VariableNodes variables = function.variables();
        Variable result = variables.temporary();
        return SequenceNode.of(List.of(
                variables.write(result, SequenceNode.of(nodes)),
                new PrintNode(new ConstantNode(Strings.of("\n"))),
                variables.read(result)));
    }

    private List<ExpressionNode> statements(List<Statement> statements) {
        List<ExpressionNode> nodes = new ArrayList<>();
        for (Statement statement : statements) {
            nodes.add(statement.accept(this).asStatement(statement.span()));
        }
        return nodes;
    }

    private ExpressionNode block(Statement.Block block) {
        return function.block(function.mark(), statements(block.statements()));
    }

    @Override
    public ExpressionNode visit(Statement.Routine routine) {
        return define(routine);
    }

    @Override
    public ExpressionNode visit(Statement.Assign assign) {
        List<ExpressionNode> parts = new ArrayList<>();
        for (Statement.Assignment assignment : assign.assignments()) {
            parts.add(expressions.assign(assignment.target(), expressions.lower(assignment.value())));
        }
        return SequenceNode.of(parts);
    }

    @Override
    public ExpressionNode visit(Statement.Dimension dimension) {
        List<ExpressionNode> parts = new ArrayList<>();
        for (Expression.Index array : dimension.arrays()) {
            parts.add(expressions.dimension(array));
        }
        return SequenceNode.of(parts);
    }

    @Override
    public ExpressionNode visit(Statement.Input input) {
        List<ExpressionNode> parts = new ArrayList<>();
        for (Statement.Question question : input.questions()) {
            parts.add(question(question));
        }
        return SequenceNode.of(parts);
    }

    @Override
    public ExpressionNode visit(Statement.Print print) {
        mayPrint = true;
        List<ExpressionNode> parts = new ArrayList<>();
        for (Expression value : print.values()) {
            parts.add(new PrintNode(expressions.lower(value)));
        }
        return SequenceNode.of(parts);
    }

    @Override
    public ExpressionNode visit(Statement.If choice) {
        List<ConditionNode> conditions = new ArrayList<>();
        List<ExpressionNode> bodies = new ArrayList<>();
        for (Statement.Branch branch : choice.branches()) {
            conditions.add(condition("If", branch.condition()));
            bodies.add(block(branch.body()));
        }
        return ElseIfChainNode.of(conditions, bodies, choice.otherwise() == null ? null : block(choice.otherwise()));
    }

    @Override
    public ExpressionNode visit(Statement.While loop) {
        LoopBuilder outer = innermost;
        innermost = function.loop(List.of());
        WhileHead head = new WhileHead(condition("While", loop.condition()));
        ExpressionNode body = block(loop.body());
        if (loop.body().statements().isEmpty()) {
            body = body.asStatement(loop.span());
        }
        ExpressionNode node = innermost.finish(head, body, null);
        innermost = outer;
        return node;
    }

    @Override
    public ExpressionNode visit(Statement.Break jump) {
        return innermost.breakOut();
    }

    @Override
    public ExpressionNode visit(Statement.End end) {
        return new EndNode();
    }

    @Override
    public ExpressionNode visit(Statement.Return exit) {
        return function.returnWith(expressions.lower(exit.value()));
    }

    @Override
    public ExpressionNode visit(Statement.Evaluate evaluate) {
        mayPrint |= !evaluate.isBare();
        return expressions.lower(evaluate.expression());
    }

    private ExpressionNode question(Statement.Question question) {
        if (question.type() == null) {
            return new PrintNode(expressions.lower(question.target()));
        }
        return expressions.assign(
                question.target(), ExpressionNode.at(question.span(), new InputNode(question.type())));
    }

    private ConditionNode condition(String keyword, Expression condition) {
        return ExpressionNode.at(condition.span(), StrictConditionNode.of(keyword, expressions.lower(condition)));
    }

    private ExpressionNode define(Statement.Routine routine) {
        Locals locals = resolver.localsOf(routine);
        FunctionBuilder inner = function.function(locals.function, locals.all());
        List<String> parameters = new ArrayList<>();
        for (Expression.Name parameter : routine.parameters()) {
            inner.parameter(locals.find(parameter.text()), parameters.size());
            parameters.add(parameter.text());
        }
        Lowering lowering = new Lowering(unit, resolver, locals, inner);
        ExpressionNode body = inner.blockEndingInNull(
                inner.mark(), lowering.statements(routine.body().statements()));
        String name = routine.name().text();
        int count = parameters.size();
        ExpressionNode closure = inner.finishFunction(name, parameters, count, count, routine.span(), body);
        return function.variables().write(Variable.global(name, routine.name().span()), closure);
    }
}
