package org.aleng.dialects.cicinlang.nodes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import java.math.BigInteger;
import org.aleng.dialects.cicinlang.values.Reals;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.values.BigInt;
import org.aleng.shared.values.Numbers;

/** {@code /}, which always gives a float: for two integers, the one nearest to their exact quotient. */
@NodeChild(value = "left", type = ExpressionNode.class)
@NodeChild(value = "right", type = ExpressionNode.class)
@ImportStatic(Reals.class)
public abstract class DivisionNode extends ExpressionNode {

    @Specialization(guards = {"isExactAsFloat(left)", "isExactAsFloat(right)"})
    final double integers(long left, long right) {
        return floats((double) left, (double) right);
    }

    @Specialization
    final double floats(double left, double right) {
        if (right == 0) {
            throw fail(ErrorKind.MATH, "Division by zero.");
        }
        return left / right;
    }

    @Specialization
    final double floatSecond(long left, double right) {
        return floats((double) left, right);
    }

    @Specialization
    final double floatFirst(double left, long right) {
        return floats(left, (double) right);
    }

    @Fallback
    @TruffleBoundary
    final double others(Object left, Object right) {
        Reals.require("/", left, right, this);
        if (left instanceof Double || right instanceof Double) {
            return floats(Reals.toDouble(left, this), Reals.toDouble(right, this));
        }
        BigInteger a = BigInt.widen(left);
        BigInteger b = BigInt.widen(right);
        double sign = floats(a.signum(), b.signum());
        return Reals.finite(sign * Numbers.quotient(a.abs(), b.abs()), this);
    }
}
