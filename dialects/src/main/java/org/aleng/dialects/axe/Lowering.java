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

/** Turns a resolved Axe tree into nodes: one of these for each function. */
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

    static RootNode lower(SourceUnit unit, List<Expression> program, Resolver names) {
        FunctionBuilder topLevel = FunctionBuilder.program(unit, names.inputs(), List.of());
        return topLevel.finishProgram(new Lowering(unit, names, topLevel).body(program, true));
    }

    /** A value that is not {@code wanted} need not be kept, which spares a loop a write on each pass. */
    private ExpressionNode body(List<Expression> forms, boolean wanted) {
        FrameLayout.Mark start = function.mark();
        List<ExpressionNode> nodes = new ArrayList<>();
        for (Expression form : forms) {
            nodes.add(statement(form, wanted && nodes.size() == forms.size() - 1));
        }
        return function.block(start, nodes);
    }

    /** A debugger stops at the forms inside a {@code begin}, and so need not stop at the whole. */
    private ExpressionNode statement(Expression form, boolean wanted) {
        ExpressionNode node = unplaced(form, wanted);
        return form instanceof Expression.Begin begin && !begin.body().isEmpty() ? node : node.asStatement(form.span());
    }

    private ExpressionNode value(Expression form) {
        ExpressionNode node = unplaced(form, true);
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

    private ExpressionNode unplaced(Expression form, boolean wanted) {
        if (form instanceof Expression.Name name) {
            return new NearestVariable(variables, names.use(name)).read(unit.language());
        } else if (form instanceof Expression.Let let) {
            return new NearestVariable(variables, names.use(let.name())).write(value(let.value()));
        } else if (form instanceof Expression.Operation operation) {
            return operation(operation.operator(), value(operation.left()), value(operation.right()));
        } else if (form instanceof Expression.Call call) {
            return new CallNode(value(call.callee()), values(call.arguments()));
        } else if (form instanceof Expression.If choice) {
            return new IfNode(
                    condition(choice.condition()),
                    statement(choice.then(), wanted),
                    choice.otherwise() == null ? null : statement(choice.otherwise(), wanted));
        } else if (form instanceof Expression.While loop) {
            return loop(loop, wanted);
        } else if (form instanceof Expression.Begin begin) {
            return body(begin.body(), wanted);
        } else if (form instanceof Expression.Items list) {
            return new ListNode(values(list.items()));
        } else if (form instanceof Expression.Lambda lambda) {
            return lambda(lambda);
        }
        return new ConstantNode(((Expression.Literal) form).value());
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

    private ExpressionNode loop(Expression.While form, boolean wanted) {
        Variable last = wanted ? variables.temporary() : null;
        LoopBuilder loop = function.loop(List.of());
        WhileHead head = new WhileHead(condition(form.condition()));
        ExpressionNode body = body(form.body(), wanted);
        if (form.body().isEmpty()) {
            body.asStatement(form.span());
        }
        if (!wanted) {
            return loop.finish(head, body, null);
        }
        ExpressionNode passes = loop.finish(head, variables.write(last, body), null);
        return SequenceNode.of(List.of(variables.write(last, ConstantNode.ofNull()), passes, variables.read(last)));
    }

    private ExpressionNode lambda(Expression.Lambda lambda) {
        BlockScope scope = names.scope(lambda);
        List<Variable> locals = scope.locals();
        FunctionBuilder inner = function.function(scope.owner(), locals);
        List<String> parameters = new ArrayList<>();
        for (Variable parameter : locals.subList(0, lambda.parameters().size())) {
            inner.parameter(parameter, parameters.size());
            parameters.add(parameter.name());
        }
        ExpressionNode body = new Lowering(unit, names, inner).body(lambda.body(), true);
        int count = parameters.size();
        return inner.finishFunction(lambda.name(), parameters, count, count, lambda.span(), body);
    }
}
