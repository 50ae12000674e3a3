package org.aleng.lang.lower;

import java.util.ArrayList;
import java.util.List;
import org.aleng.lang.nodes.operators.AdditionNodeGen;
import org.aleng.lang.nodes.operators.BitNodeGen;
import org.aleng.lang.nodes.operators.CoalesceNode;
import org.aleng.lang.nodes.operators.DivisionNodeGen;
import org.aleng.lang.nodes.operators.EqualityNodeGen;
import org.aleng.lang.nodes.operators.FloorDivisionNodeGen;
import org.aleng.lang.nodes.operators.IsNullNode;
import org.aleng.lang.nodes.operators.JoinNode;
import org.aleng.lang.nodes.operators.MultiplicationNodeGen;
import org.aleng.lang.nodes.operators.OrderNodeGen;
import org.aleng.lang.nodes.operators.PowerNodeGen;
import org.aleng.lang.nodes.operators.RemainderNodeGen;
import org.aleng.lang.nodes.operators.SignNodeGen;
import org.aleng.lang.nodes.operators.SubtractionNodeGen;
import org.aleng.lang.nodes.operators.TruthNodeGen;
import org.aleng.lang.numbers.ExactOperation;
import org.aleng.lang.syntax.Expression;
import org.aleng.lang.syntax.Operator;
import org.aleng.lang.syntax.TokenKind;
import org.aleng.shared.assemble.OperatorChain;
import org.aleng.shared.assemble.VariableNodes;
import org.aleng.shared.nodes.ConditionNode;
import org.aleng.shared.nodes.ConstantNode;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.nodes.control.NotNode;
import org.aleng.shared.nodes.control.ShortCircuitNode;
import org.aleng.shared.values.Null;

/** Lowers Aleng's operators. */
final class Operators {
    private static final int MOST_JOINED = 32;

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
        for (int next = 0; next < links.size(); ) {
            List<Expression.Binary> taken = links.subList(next, next + Math.max(1, countJoins(links, next)));
            List<ExpressionNode> operands = new ArrayList<>(List.of(chain.left()));
            for (Expression.Binary link : taken) {
                operands.add(expressions.lower(link.right()));
            }
            next += taken.size();
            Expression.Binary end = links.get(next - 1);
            ExpressionNode node = taken.size() > 1
                    ? new JoinNode(operands)
                    : binary(end.operator(), operands.get(0), operands.get(1));
            chain.add(ExpressionNode.at(end.span(), node));
        }
        return chain.finish();
    }

    /** How many links from the given one on are sure to join text. */
    private static int countJoins(List<Expression.Binary> links, int from) {
        Expression.Binary first = links.get(from);
        if (!(first.left() instanceof Expression.StringLiteral || first.right() instanceof Expression.StringLiteral)) {
            return 0;
        }
        int count = 0;
        while (count < MOST_JOINED
                && from + count < links.size()
                && links.get(from + count).operator() == Operator.ADD) {
            count++;
        }
        return count;
    }

    ExpressionNode unary(Expression.Unary unary) {
        ExpressionNode operand = expressions.lower(unary.operand());
        if (unary.operator() == TokenKind.NOT) {
            return new NotNode(asCondition(operand));
        } else if (unary.operator() == TokenKind.TILDE) {
            return BitNodeGen.create(ExactOperation.XOR, "~", true, operand, new ConstantNode(-1));
        }
        return SignNodeGen.create(unary.operator() == TokenKind.MINUS, operand);
    }

    static ExpressionNode binary(Operator operator, ExpressionNode left, ExpressionNode right) {
        return switch (operator) {
            case COALESCE -> new CoalesceNode(left, right);
            case OR -> ShortCircuitNode.or(asCondition(left), asCondition(right));
            case AND -> ShortCircuitNode.and(asCondition(left), asCondition(right));
            case EQUAL -> equality(left, right);
            case NOT_EQUAL -> new NotNode(equality(left, right));
            case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> OrderNodeGen.create(operator, left, right);
            case BIT_OR -> bits(ExactOperation.OR, operator, left, right);
            case BIT_XOR -> bits(ExactOperation.XOR, operator, left, right);
            case BIT_AND -> bits(ExactOperation.AND, operator, left, right);
            case SHIFT_LEFT -> bits(ExactOperation.SHIFT_LEFT, operator, left, right);
            case SHIFT_RIGHT -> bits(ExactOperation.SHIFT_RIGHT, operator, left, right);
            case ADD -> AdditionNodeGen.create(left, right);
            case SUBTRACT -> SubtractionNodeGen.create(left, right);
            case MULTIPLY -> MultiplicationNodeGen.create(left, right);
            case DIVIDE -> DivisionNodeGen.create(left, right);
            case FLOOR_DIVIDE -> FloorDivisionNodeGen.create(left, right);
            case REMAINDER -> RemainderNodeGen.create(left, right);
            case POWER -> PowerNodeGen.create(left, right);
        };
    }

    private static ExpressionNode bits(
            ExactOperation operation, Operator operator, ExpressionNode left, ExpressionNode right) {
        return BitNodeGen.create(operation, operator.spelling(), false, left, right);
    }

    private static ConditionNode equality(ExpressionNode left, ExpressionNode right) {
        boolean withNull = right instanceof ConstantNode constant && constant.value() == Null.VALUE;
        return withNull ? new IsNullNode(left) : EqualityNodeGen.create(left, right);
    }

    static ConditionNode asCondition(ExpressionNode node) {
        return node instanceof ConditionNode condition ? condition : TruthNodeGen.create(node);
    }
}
