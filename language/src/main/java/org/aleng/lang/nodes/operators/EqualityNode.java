package org.aleng.lang.nodes.operators;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import org.aleng.lang.numbers.Exact;
import org.aleng.lang.values.Bytes;
import org.aleng.lang.values.Equality;
import org.aleng.lang.values.Foreign;
import org.aleng.shared.nodes.ConditionNode;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.values.Strings;

/** {@code ==}: numbers, strings, bytes and booleans by value, and all else by identity. */
@NodeChild(value = "left", type = ExpressionNode.class)
@NodeChild(value = "right", type = ExpressionNode.class)
@ImportStatic(Exact.class)
public abstract class EqualityNode extends ConditionNode {
    /** For a node that was made without children. */
    public abstract boolean executeWith(Object left, Object right);

    @Specialization
    static boolean ints(int left, int right) {
        return left == right;
    }

    @Specialization(replaces = "ints")
    static boolean doubles(double left, double right) {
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

    @Specialization(guards = "isInvolved(left, right)")
    static boolean exact(Object left, Object right) {
        return Exact.compare(left, right) == 0;
    }

    @Specialization
    static boolean bytes(Bytes left, Bytes right) {
        return Equality.same(left, right);
    }

    @Specialization(guards = "areForeign(left, right)")
    static boolean foreign(Object left, Object right) {
        return Equality.same(left, right);
    }

    @Fallback
    static boolean others(Object left, Object right) {
        return left == right;
    }

    static boolean areForeign(Object left, Object right) {
        return Foreign.is(left) && Foreign.is(right);
    }
}
