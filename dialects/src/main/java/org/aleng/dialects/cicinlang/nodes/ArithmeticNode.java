package org.aleng.dialects.cicinlang.nodes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import java.math.BigInteger;
import org.aleng.dialects.cicinlang.values.Reals;
import org.aleng.dialects.common.Arithmetic;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.text.GrowingTexts;
import org.aleng.shared.values.BigInt;

/** {@code +}, {@code -} and {@code *}. An integer stays in 64 bits while it fits, and then becomes a {@link BigInt}. */
@NodeChild(value = "left", type = ExpressionNode.class)
@NodeChild(value = "right", type = ExpressionNode.class)
public abstract class ArithmeticNode extends ExpressionNode {
    private final Arithmetic operator;
    final boolean adds;

    ArithmeticNode(Arithmetic operator) {
        this.operator = operator;
        this.adds = operator == Arithmetic.ADD;
    }

    @Specialization(rewriteOn = ArithmeticException.class)
    final long small(long left, long right) {
        if (operator == Arithmetic.MULTIPLY) {
            return Math.multiplyExact(left, right);
        }
        return adds ? Math.addExact(left, right) : Math.subtractExact(left, right);
    }

    /** Floats tell cheaply whether a result is far from overflowing, so one large result does not slow all later ones. */
    @Specialization(replaces = "small")
    final Object mayOverflow(long left, long right) {
        boolean safe = Math.abs(operator.apply((double) left, (double) right)) < 0x1p62;
        return safe ? (Object) operator.apply(left, right) : others(left, right);
    }

    @Specialization
    final double floats(double left, double right) {
        return operator.apply(left, right);
    }

    @Specialization
    final double floatSecond(long left, double right) {
        return operator.apply((double) left, right);
    }

    @Specialization
    final double floatFirst(double left, long right) {
        return operator.apply(left, (double) right);
    }

    @Specialization(guards = "adds")
    final TruffleString strings(TruffleString left, TruffleString right) {
        return GrowingTexts.join(left, right, this);
    }

    @Fallback
    @TruffleBoundary
    final Object others(Object left, Object right) {
        Reals.require(operator.spelling(), left, right, this);
        if (left instanceof Double || right instanceof Double) {
            return operator.apply(Reals.toDouble(left, this), Reals.toDouble(right, this));
        }
        BigInteger a = BigInt.widen(left);
        BigInteger b = BigInt.widen(right);
        if (operator == Arithmetic.MULTIPLY) {
            return BigInt.narrow(Reals.INTEGERS.multiply(a, b, this));
        }
        return BigInt.narrow(Reals.INTEGERS.checked(adds ? a.add(b) : a.subtract(b), this));
    }
}
