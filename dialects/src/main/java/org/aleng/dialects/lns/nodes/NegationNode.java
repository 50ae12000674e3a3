package org.aleng.dialects.lns.nodes;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.nodes.ExpressionNode;

/** A unary minus. */
@NodeChild(value = "operand", type = ExpressionNode.class)
public abstract class NegationNode extends ExpressionNode {
    @Specialization(guards = "operand != 0", rewriteOn = ArithmeticException.class)
    static int exact(int operand) {
        return Math.subtractExact(0, operand);
    }

    @Specialization(replaces = "exact")
    static double opposite(double operand) {
        return -operand;
    }

    @Fallback
    final Object other(Object operand) {
        throw fail(ErrorKind.TYPE, "Cannot apply '-' to {type}.", operand);
    }
}
