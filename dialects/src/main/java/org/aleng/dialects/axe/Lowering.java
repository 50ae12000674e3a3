package org.aleng.dialects.axe;

import com.oracle.truffle.api.nodes.RootNode;
import java.util.ArrayList;
import java.util.List;
import org.aleng.dialects.common.Arithmetic;
import org.aleng.dialects.common.BlockScope;
import org.aleng.dialects.common.Comparison;
import org.aleng.dialects.common.NearestVariable;
import org.aleng.shared.assemble.FrameLayout;
import org.aleng.shared.assemble.FunctionBuilder;
import org.aleng.shared.assemble.LoopBuilder;
import org.aleng.shared.assemble.VariableNodes;
import org.aleng.shared.modules.SourceUnit;
import org.aleng.shared.nodes.ConditionNode;
import org.aleng.shared.nodes.ConstantNode;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.nodes.calls.CallNode;
import org.aleng.shared.nodes.control.IfNode;
import org.aleng.shared.nodes.control.NotNode;
import org.aleng.shared.nodes.control.SequenceNode;
import org.aleng.shared.nodes.control.WhileHead;
import org.aleng.shared.scope.Variable;

/**
 * Turns the resolved forms of one function into nodes.
 *
 * @param wanted whether the form's value is used. One that is not need not be kept, which spares a loop a write on each pass.
 */
record Lowering(SourceUnit unit, Resolver names, FunctionBuilder function, boolean wanted)
        implements Expression.Visitor<ExpressionNode> {
    static RootNode lower(SourceUnit unit, List<Expression> program, Resolver names) {
        FunctionBuilder topLevel = FunctionBuilder.program(unit, names.inputs(), List.of());
        return topLevel.finishProgram(new Lowering(unit, names, topLevel, true).body(program));
    }

    private Lowering wanting(boolean valueWanted) {
        return new Lowering(unit, names, function, valueWanted);
    }

    private ExpressionNode body(List<Expression> forms) {
        FrameLayout.Mark start = function.mark();
        List<ExpressionNode> nodes = new ArrayList<>();
        for (Expression form : forms) {
            nodes.add(wanting(wanted && nodes.size() == forms.size() - 1).statement(form));
        }
        return function.block(start, nodes);
    }

    /** A debugger stops at the forms inside a {@code begin}, and so need not stop at the whole. */
    private ExpressionNode statement(Expression form) {
        ExpressionNode node = form.accept(this);
        return form instanceof Expression.Begin begin && !begin.body().isEmpty() ? node : node.asStatement(form.span());
    }

    private ExpressionNode value(Expression form) {
        ExpressionNode node = form.accept(wanting(true));
        return node.span() == null ? ExpressionNode.at(form.span(), node) : node;
    }

    private List<ExpressionNode> values(List<Expression> forms) {
        List<ExpressionNode> nodes = new ArrayList<>();
        for (Expression form : forms) {
            nodes.add(value(form));
        }
        return nodes;
    }

    private ConditionNode condition(Expression form) {
        ExpressionNode node = value(form);
        return node instanceof ConditionNode test ? test : TruthNodeGen.create(node);
    }

    @Override
    public ExpressionNode visit(Expression.Literal literal) {
        return new ConstantNode(literal.value());
    }

    @Override
    public ExpressionNode visit(Expression.Name name) {
        return new NearestVariable(function.variables(), names.use(name)).read(unit.language());
    }

    @Override
    public ExpressionNode visit(Expression.Let let) {
        return new NearestVariable(function.variables(), names.use(let.name())).write(value(let.value()));
    }

    @Override
    public ExpressionNode visit(Expression.Lambda lambda) {
        BlockScope scope = names.scope(lambda);
        List<Variable> locals = scope.locals();
        FunctionBuilder inner = function.function(scope.owner(), locals);
        List<String> parameters = new ArrayList<>();
        for (Variable parameter : locals.subList(0, lambda.parameters().size())) {
            inner.parameter(parameter, parameters.size());
            parameters.add(parameter.name());
        }
        ExpressionNode body = new Lowering(unit, names, inner, true).body(lambda.body());
        int count = parameters.size();
        return inner.finishFunction(lambda.name(), parameters, count, count, lambda.span(), body);
    }

    @Override
    public ExpressionNode visit(Expression.If choice) {
        return new IfNode(
                condition(choice.condition()),
                statement(choice.then()),
                choice.otherwise() == null ? null : statement(choice.otherwise()));
    }

    @Override
    public ExpressionNode visit(Expression.While loop) {
        VariableNodes variables = function.variables();
        Variable last = wanted ? variables.temporary() : null;
        LoopBuilder builder = function.loop(List.of());
        WhileHead head = new WhileHead(condition(loop.condition()));
        ExpressionNode body = body(loop.body());
        if (loop.body().isEmpty()) {
            body.asStatement(loop.span());
        }
        if (!wanted) {
            return builder.finish(head, body, null);
        }
        ExpressionNode passes = builder.finish(head, variables.write(last, body), null);
        return SequenceNode.of(List.of(variables.write(last, ConstantNode.ofNull()), passes, variables.read(last)));
    }

    @Override
    public ExpressionNode visit(Expression.Begin begin) {
        return body(begin.body());
    }

    @Override
    public ExpressionNode visit(Expression.Items list) {
        return new ListNode(values(list.items()));
    }

    @Override
    public ExpressionNode visit(Expression.Operation operation) {
        return operation(operation.operator(), value(operation.left()), value(operation.right()));
    }

    @Override
    public ExpressionNode visit(Expression.Call call) {
        return new CallNode(value(call.callee()), values(call.arguments()));
    }

    private static ExpressionNode operation(String operator, ExpressionNode left, ExpressionNode right) {
        if (Arithmetic.spelled(operator) != null) {
            return ArithmeticNodeGen.create(Arithmetic.spelled(operator), left, right);
        } else if (Comparison.spelled(operator) != null) {
            return OrderNodeGen.create(Comparison.spelled(operator), left, right);
        }
        ConditionNode equal = EqualityNodeGen.create(left, right);
        return operator.equals("==") ? equal : new NotNode(equal);
    }
}
