package org.aleng.dialects.alang.lower;

import java.util.ArrayList;
import java.util.List;
import org.aleng.dialects.alang.nodes.ArithmeticNodeGen;
import org.aleng.dialects.alang.nodes.DimensionNodeGen;
import org.aleng.dialects.alang.nodes.EqualityNodeGen;
import org.aleng.dialects.alang.nodes.NegationNodeGen;
import org.aleng.dialects.alang.nodes.OrderNodeGen;
import org.aleng.dialects.alang.nodes.PowerNodeGen;
import org.aleng.dialects.alang.nodes.ReadItemNodeGen;
import org.aleng.dialects.alang.nodes.RemainderNodeGen;
import org.aleng.dialects.alang.nodes.WriteItemNodeGen;
import org.aleng.dialects.alang.syntax.Expression;
import org.aleng.dialects.common.Arithmetic;
import org.aleng.dialects.common.Comparison;
import org.aleng.dialects.common.LogicNode;
import org.aleng.shared.assemble.OperatorChain;
import org.aleng.shared.assemble.VariableNodes;
import org.aleng.shared.nodes.ConditionNode;
import org.aleng.shared.nodes.ConstantNode;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.nodes.calls.CallNode;
import org.aleng.shared.nodes.control.IfNode;
import org.aleng.shared.nodes.control.NotNode;
import org.aleng.shared.nodes.control.SequenceNode;
import org.aleng.shared.nodes.control.ShortCircuitNode;
import org.aleng.shared.scope.Variable;
import org.aleng.shared.values.Strings;

/** Lowers the expressions of one routine, and the targets that it writes. */
final class Expressions implements Expression.Visitor<ExpressionNode> {
    private final Resolver resolver;
    private final Locals locals;
    private final VariableNodes variables;

    Expressions(Resolver resolver, Locals locals, VariableNodes variables) {
        this.resolver = resolver;
        this.locals = locals;
        this.variables = variables;
    }

    ExpressionNode lower(Expression expression) {
        return ExpressionNode.at(expression.span(), expression.accept(this));
    }

    @Override
    public ExpressionNode visit(Expression.Literal literal) {
        Object value = literal.value();
        return value == null
                ? ConstantNode.ofNull()
                : new ConstantNode(value instanceof String text ? Strings.of(text) : value);
    }

    @Override
    public ExpressionNode visit(Expression.Name name) {
        return read(name);
    }

    @Override
    public ExpressionNode visit(Expression.Negation negation) {
        return NegationNodeGen.create(lower(negation.operand()));
    }

    @Override
    public ExpressionNode visit(Expression.Chain chain) {
        OperatorChain nodes = new OperatorChain(variables, lower(chain.first()));
        for (Expression.Link link : chain.links()) {
            nodes.add(ExpressionNode.at(link.span(), binary(link.operator(), nodes.left(), lower(link.operand()))));
        }
        return nodes.finish();
    }

    @Override
    public ExpressionNode visit(Expression.Index index) {
        return ReadItemNodeGen.create(lower(index.array()), lower(index.index()));
    }

    @Override
    public ExpressionNode visit(Expression.Call call) {
        ExpressionNode callee =
                resolver.callsRoutine(call, locals) ? routine((Expression.Name) call.callee()) : lower(call.callee());
        List<ExpressionNode> arguments = new ArrayList<>();
        for (Expression argument : call.arguments()) {
            arguments.add(lower(argument));
        }
        return new CallNode(callee, arguments);
    }

    private static ExpressionNode binary(String operator, ExpressionNode left, ExpressionNode right) {
        return switch (operator) {
            case "Or" -> new LogicNode(LogicNode.Gate.OR, operator, left, right);
            case "And" -> new LogicNode(LogicNode.Gate.AND, operator, left, right);
            case "==" -> EqualityNodeGen.create(left, right);
            case "!=" -> new NotNode(EqualityNodeGen.create(left, right));
            case "<", "<=", ">", ">=" -> OrderNodeGen.create(Comparison.spelled(operator), left, right);
            case "%" -> RemainderNodeGen.create(left, right);
            case "^" -> PowerNodeGen.create(left, right);
            default -> ArithmeticNodeGen.create(Arithmetic.spelled(operator), left, right);
        };
    }

    /** Reads a routine that this source defines. */
    ExpressionNode routine(Expression.Name name) {
        return ExpressionNode.at(name.span(), variables.read(Variable.global(name.text(), name.span())));
    }

    private ExpressionNode read(Expression.Name name) {
        if (locals.isUndecided(name.text())) {
            Variable local = locals.find(name.text());
            return new IfNode(variables.isSet(global(name)), variables.read(global(name)), variables.read(local));
        }
        return variables.read(variable(name));
    }

    ExpressionNode assign(Expression target, ExpressionNode value) {
        if (target instanceof Expression.Index cell) {
            return ExpressionNode.at(
                    cell.span(), WriteItemNodeGen.create(lower(cell.array()), lower(cell.index()), value));
        }
        Expression.Name name = (Expression.Name) target;
        if (!locals.isUndecided(name.text())) {
            return variables.write(variable(name), value);
        }
        Variable held = variables.temporary();
        ExpressionNode toGlobal = variables.write(global(name), variables.read(held));
        ExpressionNode toLocal = variables.write(variable(name), variables.read(held));
        return SequenceNode.of(
                List.of(variables.write(held, value), new IfNode(variables.isSet(global(name)), toGlobal, toLocal)));
    }

    /** Resizes the array that a name holds, or else gives the name a new one. */
    ExpressionNode dimension(Expression.Index array) {
        Expression.Name name = (Expression.Name) array.array();
        ConditionNode exists = variables.isSet(variable(name));
        if (locals.isUndecided(name.text())) {
            exists = ShortCircuitNode.or(variables.isSet(global(name)), exists);
        }
        ExpressionNode sized = DimensionNodeGen.create(lower(array.index()), new IfNode(exists, read(name), null));
        return assign(name, ExpressionNode.at(array.span(), sized));
    }

    private Variable variable(Expression.Name name) {
        Variable local = locals.find(name.text());
        return local != null ? local : global(name);
    }

    private static Variable global(Expression.Name name) {
        return Variable.global(name.text(), null);
    }
}
