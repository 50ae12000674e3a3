package org.aleng.dialects.alang;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import org.aleng.dialects.common.Comparison;
import org.aleng.nodes.ConditionNode;
import org.aleng.nodes.ExpressionNode;
import org.aleng.runtime.Strings;

/** Compares two numbers by size, or two strings by length. */
@NodeChild(value = "left", type = ExpressionNode.class)
@NodeChild(value = "right", type = ExpressionNode.class)
abstract class OrderNode extends ConditionNode {
    private final Comparison comparison;

    OrderNode(Comparison comparison) {
        this.comparison = comparison;
    }

    @Specialization
    final boolean integers(long left, long right) {
        return comparison.holds(left, right);
    }

    @Specialization
    final boolean floats(double left, double right) {
        return comparison.holds(left, right);
    }

    @Specialization
    final boolean strings(TruffleString left, TruffleString right) {
        return integers(Strings.length(left), Strings.length(right));
    }

    @Fallback
    final boolean others(Object left, Object right) {
        if (Operands.isNumber(left) && Operands.isNumber(right)) {
            return floats(Operands.toFloat(left), Operands.toFloat(right));
        }
        throw Operands.mismatch(comparison.spelling(), left, right, this);
    }
}
