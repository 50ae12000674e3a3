package org.aleng.dialects.cicinlang.nodes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import org.aleng.dialects.cicinlang.values.Reals;
import org.aleng.dialects.common.ForeignValues;
import org.aleng.shared.nodes.ConditionNode;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.values.Numbers;
import org.aleng.shared.values.Strings;

/** {@code ==}: numbers of any type and strings by value, and all else by identity. */
@NodeChild(value = "left", type = ExpressionNode.class)
@NodeChild(value = "right", type = ExpressionNode.class)
@ImportStatic(Reals.class)
public abstract class EqualityNode extends ConditionNode {
    @Specialization
    static boolean integers(long left, long right) {
        return left == right;
    }

    @Specialization
    static boolean floats(double left, double right) {
        return left == right;
    }

    @Specialization(guards = "isExactAsFloat(left)")
    static boolean floatSecond(long left, double right) {
        return (double) left == right;
    }

    @Specialization(guards = "isExactAsFloat(right)")
    static boolean floatFirst(double left, long right) {
        return left == (double) right;
    }

    @Fallback
    @TruffleBoundary
    static boolean others(Object left, Object right) {
        if (left instanceof TruffleString first && right instanceof TruffleString second) {
            return Strings.equal(first, second);
        }
        boolean numbers = Reals.isNumber(left) && Reals.isNumber(right);
        return numbers ? Numbers.compare(left, right) == 0 : ForeignValues.areIdentical(left, right);
    }
}
