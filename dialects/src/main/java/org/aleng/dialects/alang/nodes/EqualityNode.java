package org.aleng.dialects.alang.nodes;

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

/** {@code ==}: numbers, strings and booleans by value, and all else by identity. */
@NodeChild(value = "left", type = ExpressionNode.class)
@NodeChild(value = "right", type = ExpressionNode.class)
public abstract class EqualityNode extends ConditionNode {
    @Specialization
    static boolean integers(long left, long right) {
        return left == right;
    }

    @Specialization
    static boolean strings(TruffleString left, TruffleString right, @Cached TruffleString.EqualNode equal) {
        return equal.execute(left, right, Strings.ENCODING);
    }

    @Specialization
    static boolean booleans(boolean left, boolean right) {
        return left == right;
    }

    @Fallback
    static boolean others(Object left, Object right) {
        if (Operands.isNumber(left) && Operands.isNumber(right)) {
            return Operands.toFloat(left) == Operands.toFloat(right);
        }
        return left == right || (left != Null.VALUE && right != Null.VALUE && ForeignValues.areIdentical(left, right));
    }
}
