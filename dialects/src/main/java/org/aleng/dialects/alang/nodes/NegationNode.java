package org.aleng.dialects.alang.nodes;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.nodes.ExpressionNode;

/** A unary minus. */
@NodeChild(value = "operand", type = ExpressionNode.class)
public abstract class NegationNode extends ExpressionNode {
    @Specialization
    static long integer(long operand) {
        return -operand;
    }

    @Specialization
    static double real(double operand) {
        return -operand;
    }

    @Fallback
    final Object other(Object operand) {
        throw fail(ErrorKind.TYPE, "Cannot apply '-' to {type}.", operand);
    }
}
