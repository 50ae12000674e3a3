package org.aleng.dialects.cicinlang.nodes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import org.aleng.dialects.cicinlang.values.Reals;
import org.aleng.dialects.common.Comparison;
import org.aleng.dialects.common.NumberOrderNode;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.values.Numbers;

/** Compares two numbers exactly, whatever their types. */
@NodeChild(value = "left", type = ExpressionNode.class)
@NodeChild(value = "right", type = ExpressionNode.class)
@ImportStatic(Reals.class)
public abstract class OrderNode extends NumberOrderNode {
    OrderNode(Comparison comparison) {
        super(comparison);
    }

    @Specialization(guards = "isExactAsFloat(left)")
    final boolean floatSecond(long left, double right) {
        return comparison.holds((double) left, right);
    }

    @Specialization(guards = "isExactAsFloat(right)")
    final boolean floatFirst(double left, long right) {
        return comparison.holds(left, (double) right);
    }

    @Fallback
    @TruffleBoundary
    final boolean others(Object left, Object right) {
        Reals.require(comparison.spelling(), left, right, this);
        return comparison.holds(Numbers.compare(left, right), 0.0);
    }
}
