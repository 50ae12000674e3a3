package org.aleng.lower;

import java.util.ArrayList;
import java.util.List;
import org.aleng.assemble.VariableNodes;
import org.aleng.nodes.ConditionNode;
import org.aleng.nodes.ConstantNode;
import org.aleng.nodes.ExpressionNode;
import org.aleng.nodes.control.NotNode;
import org.aleng.nodes.control.SequenceNode;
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
import org.aleng.resolve.Variable;
import org.aleng.runtime.Null;
import org.aleng.syntax.Expression;
import org.aleng.syntax.Operator;
import org.aleng.syntax.TokenKind;

/** Lowers Aleng's operators. */
final class Operators {
    /** A chain of operators may be any length, but each level of a tree costs stack. So it is cut up into pieces this long. */
    private static final int LONGEST_PIECE = 64;

    private final Expressions expressions;
    private final VariableNodes variables;

    Operators(Expressions expressions, VariableNodes variables) {
        this.expressions = expressions;
        this.variables = variables;
    }

    ExpressionNode chain(Expression.Binary last) {
        List<Expression.Binary> links = last.chain();
        List<ExpressionNode> pieces = new ArrayList<>();
        Variable held = links.size() > LONGEST_PIECE ? variables.temporary() : null;
        ExpressionNode left = expressions.lower(links.get(0).left());
        for (int i = 0; i < links.size(); i++) {
            if (i > 0 && i % LONGEST_PIECE == 0) {
                pieces.add(variables.write(held, left));
                left = variables.read(held);
            }
            Expression.Binary link = links.get(i);
            left = ExpressionNode.at(link.span(), binary(link.operator(), left, expressions.lower(link.right())));
        }
        pieces.add(left);
        return SequenceNode.of(pieces);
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
