package org.aleng.dialects.cicinlang.nodes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import org.aleng.dialects.cicinlang.values.Reals;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.values.BigInt;

/** A unary minus, or a unary plus, which only insists on a number. */
@NodeChild(value = "operand", type = ExpressionNode.class)
public abstract class SignNode extends ExpressionNode {
    static final long HAS_NO_OPPOSITE = Long.MIN_VALUE;

    private final boolean negates;

    SignNode(boolean negates) {
        this.negates = negates;
    }

    @Specialization(guards = "operand != HAS_NO_OPPOSITE")
    final long integer(long operand) {
        return negates ? -operand : operand;
    }

    @Specialization
    final double real(double operand) {
        return negates ? -operand : operand;
    }

    @Fallback
    @TruffleBoundary
    final Object other(Object operand) {
        if (!Reals.isNumber(operand)) {
            throw fail(ErrorKind.TYPE, "Cannot apply '{}' to {type}.", negates ? "-" : "+", operand);
        }
        return negates ? BigInt.narrow(BigInt.widen(operand).negate()) : operand;
    }
}
