package org.aleng.dialects.alang.nodes;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Idempotent;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import org.aleng.dialects.common.Arithmetic;
import org.aleng.dialects.common.WrappingArithmeticNode;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.text.GrowingTexts;

/** {@code + - * /}. One float makes the result a float, and {@code +} also joins two strings. */
@NodeChild(value = "left", type = ExpressionNode.class)
@NodeChild(value = "right", type = ExpressionNode.class)
public abstract class ArithmeticNode extends WrappingArithmeticNode {
    ArithmeticNode(Arithmetic operator) {
        super(operator);
    }

    @Specialization
    final double floats(double left, double right) {
        return operator.apply(left, right);
    }

    @Specialization
    final double integerAndFloat(long left, double right) {
        return floats((double) left, right);
    }

    @Specialization
    final double floatAndInteger(double left, long right) {
        return floats(left, (double) right);
    }

    @Specialization(guards = "adds()")
    final TruffleString strings(TruffleString left, TruffleString right) {
        return GrowingTexts.join(left, right, this);
    }

    @Fallback
    final Object others(Object left, Object right) {
        boolean joins = adds() && (left instanceof TruffleString || right instanceof TruffleString);
        throw Operands.mismatch(operator.spelling(), left, right, this)
                .hint(joins ? "'+' joins only two strings. 'Print' takes several values, with commas between." : null);
    }

    @Idempotent
    final boolean adds() {
        return operator == Arithmetic.ADD;
    }
}
