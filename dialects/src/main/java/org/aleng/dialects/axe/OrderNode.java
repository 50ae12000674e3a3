package org.aleng.dialects.axe;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import org.aleng.dialects.common.Comparison;
import org.aleng.nodes.ConditionNode;
import org.aleng.nodes.ExpressionNode;

/** Compares two integers or two floats. */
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

    @Fallback
    final boolean others(Object left, Object right) {
        throw ArithmeticNode.mismatch(comparison.spelling(), left, right, this);
    }
}
