package org.aleng.dialects.lns.nodes;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.nodes.ExpressionNode;

/** The new value for {@code ++} or {@code --}. Unlike {@code + 1}, it takes no string. */
@NodeChild(value = "operand", type = ExpressionNode.class)
public abstract class StepNode extends ExpressionNode {
    private final int change;

    StepNode(int change) {
        this.change = change;
    }

    @Specialization(rewriteOn = ArithmeticException.class)
    final int exact(int operand) {
        return Math.addExact(operand, change);
    }

    @Specialization(replaces = "exact")
    final double next(double operand) {
        return operand + change;
    }

    @Fallback
    final Object other(Object operand) {
        throw fail(ErrorKind.TYPE, "Cannot apply '{}' to {type}.", change > 0 ? "++" : "--", operand);
    }
}
