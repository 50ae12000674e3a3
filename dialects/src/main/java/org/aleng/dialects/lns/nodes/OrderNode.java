package org.aleng.dialects.lns.nodes;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import org.aleng.dialects.common.Comparison;
import org.aleng.shared.nodes.ConditionNode;
import org.aleng.shared.nodes.ExpressionNode;

/** Compares two numbers by size, or two strings by their characters' codes. */
@NodeChild(value = "left", type = ExpressionNode.class)
@NodeChild(value = "right", type = ExpressionNode.class)
public abstract class OrderNode extends ConditionNode {
    private final Comparison comparison;

    OrderNode(Comparison comparison) {
        this.comparison = comparison;
    }

    @Specialization
    final boolean exact(int left, int right) {
        return comparison.holds(left, right);
    }

    @Specialization(replaces = "exact")
    final boolean numbers(double left, double right) {
        return comparison.holds(left, right);
    }

    @Specialization
    final boolean strings(TruffleString left, TruffleString right, @Cached TruffleString.CompareIntsUTF32Node compare) {
        return exact(compare.execute(left, right), 0);
    }

    @Fallback
    final boolean others(Object left, Object right) {
        throw Operators.mismatch(comparison.spelling(), left, right, this);
    }
}
