package org.aleng.dialects.axe;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import org.aleng.shared.nodes.ConditionNode;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.values.Null;

/** Whether a value counts as true. All do but false, null and the two zeros, even an empty string or list. */
@NodeChild(value = "operand", type = ExpressionNode.class)
abstract class TruthNode extends ConditionNode {
    @Specialization
    static boolean bool(boolean value) {
        return value;
    }

    @Specialization
    static boolean integer(long value) {
        return value != 0;
    }

    @Specialization
    static boolean real(double value) {
        return value != 0;
    }

    @Fallback
    static boolean other(Object value) {
        return value != Null.VALUE;
    }
}
