package org.aleng.dialects.axe;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.NodeChild;
import org.aleng.dialects.common.Comparison;
import org.aleng.dialects.common.NumberOrderNode;
import org.aleng.shared.nodes.ExpressionNode;

/** Compares two integers or two floats, and nothing else. */
@NodeChild(value = "left", type = ExpressionNode.class)
@NodeChild(value = "right", type = ExpressionNode.class)
abstract class OrderNode extends NumberOrderNode {
    OrderNode(Comparison comparison) {
        super(comparison);
    }

    @Fallback
    final boolean others(Object left, Object right) {
        throw ArithmeticNode.mismatch(comparison.spelling(), left, right, this);
    }
}
