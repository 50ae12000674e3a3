package org.aleng.dialects.alang;

import com.oracle.truffle.api.nodes.RootNode;
import java.util.ArrayList;
import java.util.List;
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
final class Lowering {
    private final SourceUnit unit;
    private final Resolver resolver;
    private final FunctionBuilder function;
    private final Expressions expressions;
    private LoopBuilder loop;

    /** Whether a statement outside the routines may write to the output. */
    private boolean mayPrint;

    private Lowering(SourceUnit unit, Resolver resolver, Locals locals, FunctionBuilder function) {
        this.unit = unit;
        this.resolver = resolver;
        this.function = function;
        this.expressions = new Expressions(resolver, locals, function.variables());
    }

    static RootNode lower(SourceUnit unit, Form form, List<Statement> program, Resolver resolver) {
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
            nodes.add(statement(statement).asStatement(statement.span()));
        }
        return nodes;
    }

    private ExpressionNode block(Statement.Block block) {
        return function.block(function.mark(), statements(block.statements()));
    }

    private ExpressionNode statement(Statement statement) {
        if (statement instanceof Statement.Routine routine) {
            return routine(routine);
        } else if (statement instanceof Statement.If choice) {
            return choice(choice);
        } else if (statement instanceof Statement.While repetition) {
            return loop(repetition);
        } else if (statement instanceof Statement.Break) {
            return loop.breakOut();
        } else if (statement instanceof Statement.Return exit) {
            return function.returnWith(expressions.lower(exit.value()));
        } else if (statement instanceof Statement.End) {
            return new EndNode();
        } else if (statement instanceof Statement.Evaluate evaluate) {
            mayPrint |= !evaluate.isBare();
            return expressions.lower(evaluate.expression());
        }
        return SequenceNode.of(parts(statement));
    }

    /** The parts of a statement that are separated by commas. Each runs to its end before the next starts. */
    private List<ExpressionNode> parts(Statement statement) {
        List<ExpressionNode> parts = new ArrayList<>();
        if (statement instanceof Statement.Assign assign) {
            for (Statement.Assignment assignment : assign.assignments()) {
                parts.add(expressions.assign(assignment.target(), expressions.lower(assignment.value())));
            }
        } else if (statement instanceof Statement.Dimension dimension) {
            for (Expression.Index array : dimension.arrays()) {
                parts.add(expressions.dimension(array));
            }
        } else if (statement instanceof Statement.Input input) {
            for (Statement.Question question : input.questions()) {
                parts.add(question(question));
            }
        } else {
            mayPrint = true;
            for (Expression value : ((Statement.Print) statement).values()) {
                parts.add(new PrintNode(expressions.lower(value)));
            }
        }
        return parts;
    }

    private ExpressionNode question(Statement.Question question) {
        if (question.type() == null) {
            return new PrintNode(expressions.lower(question.target()));
        }
        return expressions.assign(
                question.target(), ExpressionNode.at(question.span(), new InputNode(question.type())));
    }

    private ExpressionNode choice(Statement.If choice) {
        List<ConditionNode> conditions = new ArrayList<>();
        List<ExpressionNode> bodies = new ArrayList<>();
        for (Statement.Branch branch : choice.branches()) {
            conditions.add(condition("If", branch.condition()));
            bodies.add(block(branch.body()));
        }
        return ElseIfChainNode.of(conditions, bodies, choice.otherwise() == null ? null : block(choice.otherwise()));
    }

    private ExpressionNode loop(Statement.While repetition) {
        LoopBuilder outer = loop;
        loop = function.loop(List.of());
        WhileHead head = new WhileHead(condition("While", repetition.condition()));
        ExpressionNode body = block(repetition.body());
        if (repetition.body().statements().isEmpty()) {
            body = body.asStatement(repetition.span());
        }
        ExpressionNode node = loop.finish(head, body, null);
        loop = outer;
        return node;
    }

    private ConditionNode condition(String keyword, Expression condition) {
        return ExpressionNode.at(condition.span(), StrictConditionNode.of(keyword, expressions.lower(condition)));
    }

    private ExpressionNode routine(Statement.Routine routine) {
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
