package org.aleng.dialects.common;

import com.oracle.truffle.api.dsl.GenerateCached;
import com.oracle.truffle.api.dsl.Specialization;
import org.aleng.shared.nodes.ConditionNode;

/** Compares two integers or two floats. A subclass adds what its language does with all other operands. */
@GenerateCached(value = false, inherit = false)
public abstract class NumberOrderNode extends ConditionNode {
    protected final Comparison comparison;

    protected NumberOrderNode(Comparison comparison) {
        this.comparison = comparison;
    }

    @Specialization
    protected final boolean integers(long left, long right) {
        return comparison.holds(left, right);
    }

    @Specialization
    protected final boolean floats(double left, double right) {
        return comparison.holds(left, right);
    }
}
