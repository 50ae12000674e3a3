package org.aleng.lower;

import java.util.List;
import org.aleng.assemble.OperatorChain;
import org.aleng.assemble.VariableNodes;
import org.aleng.nodes.ConditionNode;
import org.aleng.nodes.ConstantNode;
import org.aleng.nodes.ExpressionNode;
import org.aleng.nodes.control.NotNode;
import org.aleng.nodes.control.ShortCircuitNode;
import org.aleng.nodes.operators.AdditionNodeGen;
import org.aleng.nodes.operators.DivisionNodeGen;
import org.aleng.nodes.operators.EqualityNodeGen;
import org.aleng.nodes.operators.IsNullNode;
import org.aleng.nodes.operators.MultiplicationNodeGen;
import org.aleng.nodes.operators.OrderNodeGen;
import org.aleng.nodes.operators.PowerNodeGen;
import org.aleng.nodes.operators.RemainderNodeGen;
import org.aleng.nodes.operators.SignNodeGen;
import org.aleng.nodes.operators.SubtractionNodeGen;
import org.aleng.nodes.operators.TruthNodeGen;
import org.aleng.runtime.Null;
import org.aleng.syntax.Expression;
import org.aleng.syntax.Operator;
import org.aleng.syntax.TokenKind;

/** Lowers Aleng's operators. */
final class Operators {
    private final Expressions expressions;
    private final VariableNodes variables;

    Operators(Expressions expressions, VariableNodes variables) {
        this.expressions = expressions;
        this.variables = variables;
    }

    ExpressionNode chain(Expression.Binary last) {
        List<Expression.Binary> links = last.chain();
        OperatorChain chain =
                new OperatorChain(variables, expressions.lower(links.get(0).left()));
        for (Expression.Binary link : links) {
            ExpressionNode node = binary(link.operator(), chain.left(), expressions.lower(link.right()));
            chain.add(ExpressionNode.at(link.span(), node));
        }
        return chain.finish();
    }

    ExpressionNode unary(Expression.Unary unary) {
        ExpressionNode operand = expressions.lower(unary.operand());
        if (unary.operator() == TokenKind.NOT) {
            return new NotNode(asCondition(operand));
        }
        return SignNodeGen.create(unary.operator() == TokenKind.MINUS, operand);
    }

    static ExpressionNode binary(Operator operator, ExpressionNode left, ExpressionNode right) {
        return switch (operator) {
            case OR -> ShortCircuitNode.or(asCondition(left), asCondition(right));
            case AND -> ShortCircuitNode.and(asCondition(left), asCondition(right));
            case EQUAL -> equality(left, right);
            case NOT_EQUAL -> new NotNode(equality(left, right));
            case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> OrderNodeGen.create(operator, left, right);
            case ADD -> AdditionNodeGen.create(left, right);
            case SUBTRACT -> SubtractionNodeGen.create(left, right);
            case MULTIPLY -> MultiplicationNodeGen.create(left, right);
            case DIVIDE -> DivisionNodeGen.create(left, right);
            case REMAINDER -> RemainderNodeGen.create(left, right);
            case POWER -> PowerNodeGen.create(left, right);
        };
    }

    private static ConditionNode equality(ExpressionNode left, ExpressionNode right) {
        boolean withNull = right instanceof ConstantNode constant && constant.value() == Null.VALUE;
        return withNull ? new IsNullNode(left) : EqualityNodeGen.create(left, right);
    }

    static ConditionNode asCondition(ExpressionNode node) {
        return node instanceof ConditionNode condition ? condition : TruthNodeGen.create(node);
    }
}
