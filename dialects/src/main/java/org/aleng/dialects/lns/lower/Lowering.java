package org.aleng.dialects.lns.lower;

import com.oracle.truffle.api.nodes.RootNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aleng.dialects.common.BlockScope;
import org.aleng.dialects.lns.nodes.ContextNode;
import org.aleng.dialects.lns.nodes.DeclareGlobalNode;
import org.aleng.dialects.lns.nodes.RefusalNode;
import org.aleng.dialects.lns.nodes.StartNode;
import org.aleng.dialects.lns.nodes.UseNode;
import org.aleng.dialects.lns.syntax.Expression;
import org.aleng.dialects.lns.syntax.Statement;
import org.aleng.dialects.lns.values.LnsContext;
import org.aleng.shared.assemble.FrameLayout;
import org.aleng.shared.assemble.FunctionBuilder;
import org.aleng.shared.assemble.LoopBuilder;
import org.aleng.shared.assemble.VariableNodes;
import org.aleng.shared.modules.SourceUnit;
import org.aleng.shared.nodes.ConditionNode;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.nodes.control.ElseIfChainNode;
import org.aleng.shared.nodes.control.SequenceNode;
import org.aleng.shared.nodes.control.WhileHead;
import org.aleng.shared.scope.Variable;

/** Turns lns's statements into nodes: one of these for each function, and one for the top level. */
public final class Lowering implements Statement.Visitor<ExpressionNode> {
    private final SourceUnit unit;
    private final Resolver resolver;
    private final FunctionBuilder function;
    private final VariableNodes variables;
    private final Expressions expressions;
    private LoopBuilder innermost;

    private Lowering(SourceUnit unit, Resolver resolver, FunctionBuilder function) {
        this.unit = unit;
        this.resolver = resolver;
        this.function = function;
        this.variables = function.variables();
        this.expressions = new Expressions(unit.language(), resolver, variables);
    }

    public static RootNode lower(SourceUnit unit, Statement.Program program, Resolver resolver) {
        FunctionBuilder topLevel =
                FunctionBuilder.program(unit, resolver.topLevel().inputs(), List.of());
        List<UseNode> uses = new ArrayList<>();
        for (Statement.Use use : program.uses()) {
            uses.add(ExpressionNode.at(use.span(), new UseNode(use.path())));
        }
        List<ExpressionNode> nodes = new ArrayList<>(uses);
        nodes.add(new Lowering(unit, resolver, topLevel).topLevel(program.body().statements()));
        ExpressionNode body = SequenceNode.of(nodes);
        return topLevel.finishProgram(unit.isModule() ? body : new StartNode(uses, body));
    }

    /** Its value is that of an expression at its end. A REPL echoes that, so there an assignment has none. */
    private ExpressionNode topLevel(List<Statement> statements) {
        Statement last = statements.isEmpty() ? null : statements.get(statements.size() - 1);
        if (last instanceof Statement.Evaluate evaluate
                && !(unit.source().isInteractive() && !unit.isInline() && Expressions.assigns(evaluate.expression()))) {
            FrameLayout.Mark start = function.mark();
            List<ExpressionNode> nodes = statements(statements.subList(0, statements.size() - 1));
            nodes.add(expressions.lower(evaluate.expression()).asStatement(last.span()));
            return function.block(start, nodes);
        }
        return function.blockEndingInNull(function.mark(), statements(statements));
    }

    private List<ExpressionNode> statements(List<Statement> statements) {
        List<ExpressionNode> nodes = new ArrayList<>();
        for (Statement statement : statements) {
            ExpressionNode node = statement.accept(this);
            nodes.add(statement instanceof Statement.Block ? node : node.asStatement(statement.span()));
        }
        return nodes;
    }

    @Override
    public ExpressionNode visit(Statement.Block block) {
        FrameLayout.Mark start = function.mark();
        List<ExpressionNode> nodes =
                variables.enterScope(resolver.scopeOf(block).locals());
        nodes.addAll(statements(block.statements()));
        return function.block(start, nodes);
    }

    @Override
    public ExpressionNode visit(Statement.Var variable) {
        return declare(variable.header(), expressions.lower(variable.value()));
    }

    @Override
    public ExpressionNode visit(Statement.Function definition) {
        return declare(definition.header(), closure(definition));
    }

    @Override
    public ExpressionNode visit(Statement.Context context) {
        return context(context);
    }

    @Override
    public ExpressionNode visit(Statement.If choice) {
        List<ConditionNode> tests = new ArrayList<>();
        List<ExpressionNode> bodies = new ArrayList<>();
        for (Statement.Branch branch : choice.branches()) {
            tests.add(expressions.condition("if", branch.condition()));
            bodies.add(visit(branch.body()));
        }
        ExpressionNode otherwise = choice.otherwise() == null ? null : visit(choice.otherwise());
        return ElseIfChainNode.of(tests, bodies, otherwise);
    }

    @Override
    public ExpressionNode visit(Statement.Loop loop) {
        FrameLayout.Mark start = function.mark();
        // All passes share the variable that the header declares, so it begins before the loop does.
        List<ExpressionNode> nodes = variables.enterScope(resolver.scopeOf(loop).locals());
        if (loop.start() != null) {
            nodes.add(loop.start().accept(this));
        }
        LoopBuilder outer = innermost;
        innermost = function.loop(List.of());
        WhileHead head = new WhileHead(expressions.condition(loop.keyword(), loop.condition()));
        ExpressionNode body = visit(loop.body());
        ExpressionNode step = loop.step() == null ? null : expressions.effect(loop.step());
        nodes.add(innermost.finish(head, isEmpty(loop.body()) ? body.asStatement(loop.span()) : body, step));
        innermost = outer;
        return function.block(start, nodes);
    }

    @Override
    public ExpressionNode visit(Statement.Break jump) {
        return innermost.breakOut();
    }

    @Override
    public ExpressionNode visit(Statement.Continue jump) {
        return innermost.nextPass();
    }

    @Override
    public ExpressionNode visit(Statement.Return exit) {
        return function.returnWith(expressions.lower(exit.value()));
    }

    @Override
    public ExpressionNode visit(Statement.Evaluate evaluate) {
        return expressions.effect(evaluate.expression());
    }

    private ExpressionNode declare(Statement.Header header, ExpressionNode value) {
        Expression.Name name = header.name();
        Resolver.Declared declared = resolver.declaration(name);
        if (declared.variable().isGlobal()) {
            boolean mayRepeat = resolver.isPermissive() || (unit.source().isInteractive() && !unit.isInline());
            return new DeclareGlobalNode(unit.namespace().slot(name.text()), header.isFinal(), mayRepeat, value);
        } else if (declared.isRepeated() && !resolver.isPermissive()) {
            return new RefusalNode(RefusalNode.Reason.REPEATED, name.text(), value, null);
        }
        return variables.write(declared.variable(), value);
    }

    private ExpressionNode closure(Statement.Function definition) {
        BlockScope scope = resolver.scopeOf(definition.body());
        FunctionBuilder inner = function.function(scope.owner(), scope.locals());
        List<String> names = new ArrayList<>();
        for (Expression.Name parameter : definition.parameters()) {
            inner.parameter(resolver.declaration(parameter).variable(), names.size());
            names.add(parameter.text());
        }
        Lowering lowering = new Lowering(unit, resolver, inner);
        ExpressionNode body = inner.blockEndingInNull(
                inner.mark(), lowering.statements(definition.body().statements()));
        String name = definition.header().name().text();
        return inner.finishFunction(name, names, names.size(), names.size(), definition.span(), body);
    }

    /** The members are ordinary variables of the context's scope, and its value holds their cells. */
    private ExpressionNode context(Statement.Context context) {
        List<Variable> members = resolver.scopeOf(context.body()).locals();
        List<ExpressionNode> nodes = variables.enterScope(members);
        Map<String, LnsContext.Member> layout = new LinkedHashMap<>();
        List<ExpressionNode> cells = new ArrayList<>();
        for (Variable member : members) {
            boolean isFinal = resolver.isFinal(member, context.span().end());
            layout.put(member.name(), new LnsContext.Member(cells.size(), isFinal));
            cells.add(variables.cell(member));
        }
        LnsContext.Layout shape = new LnsContext.Layout(context.header().name().text(), layout);
        nodes.add(declare(context.header(), new ContextNode(shape, cells)));
        nodes.addAll(statements(context.body().statements()));
        return SequenceNode.of(nodes);
    }

    private static boolean isEmpty(Statement.Block block) {
        for (Statement statement : block.statements()) {
            if (!(statement instanceof Statement.Block inner && isEmpty(inner))) {
                return false;
            }
        }
        return true;
    }
}
