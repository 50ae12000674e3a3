package org.aleng.lang.lower;

import com.oracle.truffle.api.nodes.RootNode;
import java.util.ArrayList;
import java.util.List;
import org.aleng.lang.nodes.loops.EachHead;
import org.aleng.lang.nodes.loops.RangeHead;
import org.aleng.lang.resolve.Resolution;
import org.aleng.lang.syntax.Block;
import org.aleng.lang.syntax.Expression;
import org.aleng.lang.syntax.Program;
import org.aleng.lang.syntax.Statement;
import org.aleng.lang.syntax.TokenKind;
import org.aleng.lang.syntax.Tree;
import org.aleng.lang.syntax.Trees;
import org.aleng.shared.assemble.FrameLayout;
import org.aleng.shared.assemble.FunctionBuilder;
import org.aleng.shared.assemble.LoopBuilder;
import org.aleng.shared.assemble.VariableNodes;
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

/** Turns a resolved Aleng tree into nodes: one of these for each function, with statements here and expressions in {@link Expressions}. */
public final class Lowering {
    private final Resolution resolution;
    private final FunctionBuilder function;
    private final VariableNodes variables;
    private final Expressions expressions;
    private LoopBuilder loop;

    private Lowering(SourceUnit unit, Resolution resolution, FunctionBuilder function) {
        this.resolution = resolution;
        this.function = function;
        this.variables = function.variables();
        this.expressions = new Expressions(unit, resolution, function);
    }

    public static RootNode lower(SourceUnit unit, Program program, Resolution resolution) {
        FunctionBuilder topLevel =
                FunctionBuilder.program(unit, resolution.inputs(), resolution.locals(program.body()));
        boolean givesValue = !unit.source().isInteractive() || endsInBareExpression(program.body());
        ExpressionNode body = new Lowering(unit, resolution, topLevel).block(program.body(), givesValue, null);
        return topLevel.finishProgram(givesValue ? body : SequenceNode.of(List.of(body, ConstantNode.ofNull())));
    }

    static ExpressionNode body(SourceUnit unit, Resolution resolution, FunctionBuilder function, Block body) {
        return new Lowering(unit, resolution, function).block(body, true, null);
    }

    /** A REPL echoes {@code 1 + 2}, but not an assignment or a definition. */
    private static boolean endsInBareExpression(Block body) {
        List<Statement> statements = body.statements();
        return !statements.isEmpty()
                && statements.get(statements.size() - 1) instanceof Statement.Evaluate last
                && !(last.expression() instanceof Expression.Assign);
    }

    /**
     * A loop's value is that of its last pass. Passing a value up out of every pass would box it, so inside a loop whose
     * value is wanted, each last statement writes its own to the variable {@code sink}.
     *
     * @param wanted whether the block's value is used
     * @param sink null outside such a loop
     */
    private ExpressionNode block(Block block, boolean wanted, Variable sink) {
        FrameLayout.Mark start = function.mark();
        List<Statement> statements = block == null ? List.of() : block.statements();
        List<ExpressionNode> nodes = new ArrayList<>();
        for (int i = 0; i < statements.size(); i++) {
            boolean last = i == statements.size() - 1;
            nodes.add(statement(statements.get(i), wanted && last, sink)
                    .asStatement(statements.get(i).span()));
        }
        return nodes.isEmpty() ? give(ConstantNode.ofNull(), wanted, sink) : function.block(start, nodes);
    }

    private ExpressionNode give(ExpressionNode value, boolean wanted, Variable sink) {
        return wanted && sink != null ? variables.write(sink, value) : value;
    }

    private ExpressionNode statement(Statement statement, boolean wanted, Variable sink) {
        if (statement instanceof Statement.If choice) {
            return choice(choice, wanted, sink);
        } else if (statement instanceof Statement.Try attempt) {
            return attempt(attempt, wanted, sink);
        } else if (statement instanceof Statement.While
                || statement instanceof Statement.ForRange
                || statement instanceof Statement.ForEach) {
            return loop(statement, wanted, sink);
        } else if (statement instanceof Statement.Break || statement instanceof Statement.Continue) {
            ExpressionNode jump = statement instanceof Statement.Break ? loop.breakOut() : loop.nextPass();
            return sink == null ? jump : SequenceNode.of(List.of(give(ConstantNode.ofNull(), true, sink), jump));
        } else if (statement instanceof Statement.Return exit) {
            return function.returnWith(exit.value() == null ? ConstantNode.ofNull() : expressions.lower(exit.value()));
        } else if (statement instanceof Statement.Throw raise) {
            return ThrowNodeGen.create(expressions.lower(raise.value()));
        }
        return give(simple(statement), wanted, sink);
    }

    private ExpressionNode simple(Statement statement) {
        if (statement instanceof Statement.Evaluate evaluate) {
            return expressions.lower(evaluate.expression());
        } else if (statement instanceof Statement.Include include) {
            return ExpressionNode.at(
                    include.span(), new ModuleNode(include.name().value(), false));
        } else if (statement instanceof Statement.DefineFunction definition) {
            return expressions.assign(
                    definition.name(),
                    expressions.functions().lower(definition.name().text(), definition.function()));
        } else if (statement instanceof Statement.DefineClass definition) {
            return expressions.assign(definition.name(), expressions.functions().lower(definition));
        }
        Statement.Declare declare = (Statement.Declare) statement;
        Variable variable = resolution.variable(declare.name());
        ExpressionNode value = expressions.lower(declare.value());
        return declare.keyword() == TokenKind.CONST && variable.isGlobal()
                ? variables.defineConstant(variable, value)
                : expressions.assign(declare.name(), value);
    }

    private ExpressionNode choice(Statement.If choice, boolean wanted, Variable sink) {
        List<ConditionNode> conditions = new ArrayList<>();
        List<ExpressionNode> branches = new ArrayList<>();
        for (Statement.Branch branch : choice.branches()) {
            conditions.add(expressions.condition(branch.condition()));
            branches.add(block(branch.body(), wanted, sink));
        }
        boolean needsElse = choice.otherwise() != null || (wanted && sink != null);
        return ElseIfChainNode.of(conditions, branches, needsElse ? block(choice.otherwise(), wanted, sink) : null);
    }

    private ExpressionNode attempt(Statement.Try attempt, boolean wanted, Variable sink) {
        ExpressionNode node = block(attempt.body(), wanted, sink);
        if (attempt.handler() != null) {
            WriteNode error = attempt.error() == null ? null : variableOf(attempt.error());
            node = new CatchNode(node.asTryBlock(attempt.span()), error, block(attempt.handler(), wanted, sink));
        }
        return attempt.cleanup() == null ? node : new FinallyNode(node, block(attempt.cleanup(), false, sink));
    }

    private ExpressionNode loop(Statement statement, boolean wanted, Variable outerSink) {
        Variable sink = !wanted ? null : outerSink != null ? outerSink : variables.temporary();
        LoopBuilder outer = loop;
        loop = function.loop(resolution.locals(statement));
        LoopHead head = head(statement);
        List<Tree> parts = Trees.children(statement);
        Block body = (Block) parts.get(parts.size() - 1);
        ExpressionNode node = loop.finish(head, loopBody(body, statement, sink), null);
        loop = outer;
        if (sink == null) {
            return node;
        }
        ExpressionNode reset = give(ConstantNode.ofNull(), true, sink);
        return SequenceNode.of(sink == outerSink ? List.of(reset, node) : List.of(reset, node, variables.read(sink)));
    }

    private ExpressionNode loopBody(Block body, Statement owner, Variable sink) {
        ExpressionNode node = block(body, sink != null, sink);
        return body.statements().isEmpty() ? node.asStatement(owner.span()) : node;
    }

    private LoopHead head(Statement statement) {
        if (statement instanceof Statement.ForRange range) {
            ExpressionNode start = expressions.lower(range.start());
            ExpressionNode end = expressions.lower(range.end());
            ExpressionNode step = range.step() == null ? null : expressions.lower(range.step());
            return new RangeHead(start, end, range.inclusive(), step, variableOf(range.variable()), loop);
        } else if (statement instanceof Statement.ForEach each) {
            ExpressionNode collection = expressions.lower(each.collection());
            return each.second() == null
                    ? new EachHead(collection, null, variableOf(each.first()), loop)
                    : new EachHead(collection, variableOf(each.first()), variableOf(each.second()), loop);
        }
        return new WhileHead(expressions.condition(((Statement.While) statement).condition()));
    }

    private WriteNode variableOf(Expression.Name name) {
        return variables.write(resolution.variable(name), null);
    }
}
