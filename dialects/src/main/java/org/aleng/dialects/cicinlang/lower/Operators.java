package org.aleng.dialects.cicinlang.lower;

import org.aleng.dialects.cicinlang.nodes.ArithmeticNodeGen;
import org.aleng.dialects.cicinlang.nodes.DivisionNodeGen;
import org.aleng.dialects.cicinlang.nodes.EqualityNodeGen;
import org.aleng.dialects.cicinlang.nodes.FlagNode;
import org.aleng.dialects.cicinlang.nodes.OrderNodeGen;
import org.aleng.dialects.cicinlang.nodes.PowerNodeGen;
import org.aleng.dialects.cicinlang.nodes.SignNodeGen;
import org.aleng.dialects.cicinlang.nodes.TruthNodeGen;
import org.aleng.dialects.common.Arithmetic;
import org.aleng.dialects.common.Comparison;
import org.aleng.shared.nodes.ConditionNode;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.nodes.control.NotNode;
import org.aleng.shared.nodes.control.ShortCircuitNode;
import org.aleng.shared.source.Span;

/** Lowers Cicinlang's operators. A test gives 1 or 0, except where only its truth is wanted. */
public final class Operators {
    private Operators() {}

    static ExpressionNode unary(String operator, ExpressionNode operand) {
        return operator.equals("not")
                ? new FlagNode(new NotNode(asCondition(operand)))
                : SignNodeGen.create(operator.equals("-"), operand);
    }

    static ExpressionNode binary(String operator, ExpressionNode left, ExpressionNode right) {
        return switch (operator) {
            case "+", "-", "*" -> ArithmeticNodeGen.create(Arithmetic.spelled(operator), left, right);
            case "/" -> DivisionNodeGen.create(left, right);
            case "^" -> PowerNodeGen.create(left, right);
            case "and" -> new FlagNode(ShortCircuitNode.and(asCondition(left), asCondition(right)));
            case "or" -> new FlagNode(ShortCircuitNode.or(asCondition(left), asCondition(right)));
            case "==" -> new FlagNode(EqualityNodeGen.create(left, right));
            case "!=" -> new FlagNode(new NotNode(EqualityNodeGen.create(left, right)));
            default -> new FlagNode(OrderNodeGen.create(Comparison.spelled(operator), left, right));
        };
    }

    static ConditionNode asCondition(ExpressionNode node) {
        return node instanceof FlagNode flag ? flag.test() : TruthNodeGen.create(node);
    }

    static ExpressionNode placed(Span span, ExpressionNode node) {
        if (node instanceof FlagNode flag) {
            flag.test().locate(span);
        }
        return ExpressionNode.at(span, node);
    }
}
