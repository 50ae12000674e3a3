package org.aleng.dialects.lns.nodes;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import org.aleng.dialects.common.ForeignValues;
import org.aleng.shared.nodes.ConditionNode;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Strings;

/** {@code ==}: numbers, strings and booleans by value, and all else by identity. Values of two types are unequal. */
@NodeChild(value = "left", type = ExpressionNode.class)
@NodeChild(value = "right", type = ExpressionNode.class)
public abstract class EqualityNode extends ConditionNode {
    @Specialization
    static boolean exact(int left, int right) {
        return left == right;
    }

    @Specialization(replaces = "exact")
    static boolean numbers(double left, double right) {
        return left == right;
    }

    @Specialization
    static boolean strings(TruffleString left, TruffleString right, @Cached TruffleString.EqualNode equal) {
        return equal.execute(left, right, Strings.ENCODING);
    }

    @Fallback
    static boolean others(Object left, Object right) {
        if (left instanceof Boolean truth) {
            return right instanceof Boolean other && truth.booleanValue() == other.booleanValue();
        }
        return left == right || (left != Null.VALUE && right != Null.VALUE && ForeignValues.areIdentical(left, right));
    }
}
