package org.aleng.dialects.axe;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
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

/** {@code ==}: false across types, by identity for functions, and by value for all else, lists included. */
@NodeChild(value = "left", type = ExpressionNode.class)
@NodeChild(value = "right", type = ExpressionNode.class)
abstract class EqualityNode extends ConditionNode {
    @Specialization
    static boolean integers(long left, long right) {
        return left == right;
    }

    @Specialization
    static boolean booleans(boolean left, boolean right) {
        return left == right;
    }

    @Specialization
    static boolean strings(TruffleString left, TruffleString right, @Cached TruffleString.EqualNode equal) {
        return equal.execute(left, right, Strings.ENCODING);
    }

    @Fallback
    final boolean others(Object left, Object right) {
        if (left instanceof Double first && right instanceof Double second) {
            return first.doubleValue() == second.doubleValue();
        }
        return (left == Null.VALUE || right == Null.VALUE) ? left == right : same(left, right);
    }

    @TruffleBoundary
    private boolean same(Object left, Object right) {
        AxeType type = AxeType.of(left);
        if (type != AxeType.of(right)) {
            return false;
        }
        return switch (type) {
            case INT, BOOL -> left.equals(right);
            case FLOAT -> (double) left == (double) right;
            case STRING -> Strings.equal((TruffleString) left, (TruffleString) right);
            case LIST -> sameItems(AxeList.from(left, this), AxeList.from(right, this));
            default -> ForeignValues.areIdentical(left, right);
        };
    }

    private boolean sameItems(AxeList left, AxeList right) {
        boolean same = left.size() == right.size();
        for (int i = 0; same && i < left.size(); i++) {
            TruffleSafepoint.poll(this);
            same = same(left.get(i), right.get(i));
        }
        return same;
    }
}
