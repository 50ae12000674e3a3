package org.aleng.dialects.alang.nodes;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import org.aleng.dialects.common.Comparison;
import org.aleng.dialects.common.NumberOrderNode;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.values.Strings;

/** Compares two numbers by size, or two strings by length. */
@NodeChild(value = "left", type = ExpressionNode.class)
@NodeChild(value = "right", type = ExpressionNode.class)
public abstract class OrderNode extends NumberOrderNode {
    OrderNode(Comparison comparison) {
        super(comparison);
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
