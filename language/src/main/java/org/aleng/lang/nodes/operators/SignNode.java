package org.aleng.lang.nodes.operators;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import org.aleng.lang.numbers.ExactOperation;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.nodes.ExpressionNode;

/** A unary minus, or a unary plus, which only insists on a number. */
@NodeChild(value = "operand", type = ExpressionNode.class)
public abstract class SignNode extends ExpressionNode {
    private final boolean negates;

    protected SignNode(boolean negates) {
        this.negates = negates;
    }

    @Specialization(rewriteOn = ArithmeticException.class)
    final int ints(int operand) {
        return negates ? Math.subtractExact(0, operand) : operand;
    }

    @Specialization(replaces = "ints")
    final double doubles(double operand) {
        return negates ? -operand : operand;
    }

    @Specialization(guards = "isExact(operand)")
    final Object exact(Object operand, @Cached("subtraction()") ExactNode subtraction) {
        return negates ? subtraction.execute(0, operand) : operand;
    }

    static ExactNode subtraction() {
        return ExactNodeGen.create(ExactOperation.SUBTRACT);
    }

    @Fallback
    final Object others(Object operand) {
        throw fail(ErrorKind.TYPE, "Cannot apply '{}' to {type}.", negates ? "-" : "+", operand);
    }
}
