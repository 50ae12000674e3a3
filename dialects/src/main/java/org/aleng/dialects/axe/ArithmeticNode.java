package org.aleng.dialects.axe;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import org.aleng.dialects.common.Arithmetic;
import org.aleng.dialects.common.WrappingArithmeticNode;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.nodes.ExpressionNode;

/** Arithmetic on two integers or on two floats, and never on one of each. */
@NodeChild(value = "left", type = ExpressionNode.class)
@NodeChild(value = "right", type = ExpressionNode.class)
abstract class ArithmeticNode extends WrappingArithmeticNode {
    ArithmeticNode(Arithmetic operator) {
        super(operator);
    }

    @Specialization
    final double floats(double left, double right) {
        checkDivisor(right == 0);
        return operator.apply(left, right);
    }

    @Fallback
    final Object others(Object left, Object right) {
        throw mismatch(operator.spelling(), left, right, this);
    }

    @TruffleBoundary
    static ScriptError mismatch(String operator, Object left, Object right, LocatedNode at) {
        AxeType first = AxeType.of(left);
        AxeType second = AxeType.of(right);
        String hint = null;
        if (first.isNumber() && second.isNumber()) {
            hint = "Integers and floats do not mix. Write both numbers with a point, or neither.";
        } else if (operator.equals("+") && first == second && (first == AxeType.STRING || first == AxeType.LIST)) {
            hint = "To join them, write (concat a b).";
        }
        return at.fail(ErrorKind.TYPE, "Cannot apply '{}' to {type} and {type}.", operator, left, right)
                .hint(hint);
    }
}
