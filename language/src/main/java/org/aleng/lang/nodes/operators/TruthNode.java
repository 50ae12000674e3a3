package org.aleng.lang.nodes.operators;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.NeverDefault;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import org.aleng.lang.numbers.Exact;
import org.aleng.lang.values.AlengList;
import org.aleng.lang.values.AlengMap;
import org.aleng.lang.values.BuiltinObject;
import org.aleng.lang.values.Foreign;
import org.aleng.lang.values.Instance;
import org.aleng.shared.nodes.ConditionNode;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.values.Null;

/** Whether a value counts as true. False, null, zero and whatever is empty do not. */
@NodeChild(value = "operand", type = ExpressionNode.class)
public abstract class TruthNode extends ConditionNode {
    /** For a node that was made without a child. */
    public abstract boolean executeWith(Object value);

    @NeverDefault
    public static TruthNode create() {
        return TruthNodeGen.create(null);
    }

    @Specialization
    static boolean truth(boolean value) {
        return value;
    }

    @Specialization
    static boolean whole(int value) {
        return value != 0;
    }

    @Specialization(replaces = "whole")
    static boolean number(double value) {
        return value != 0;
    }

    @Specialization(guards = "isExact(value)")
    static boolean exact(Object value) {
        return !Exact.isSmall(value) || Exact.low(value) != 0;
    }

    @Specialization(guards = "value.getClass() == type", limit = "2")
    static boolean collection(BuiltinObject value, @Cached("value.getClass()") Class<? extends BuiltinObject> type) {
        return CompilerDirectives.castExact(value, type).length() != 0;
    }

    @Specialization(replaces = "collection")
    @TruffleBoundary
    static boolean anyCollection(BuiltinObject value) {
        return value.length() != 0;
    }

    @Specialization
    static boolean nothing(@SuppressWarnings("unused") Null value) {
        return false;
    }

    @Specialization
    static boolean instance(@SuppressWarnings("unused") Instance value) {
        return true;
    }

    @Specialization
    static boolean string(TruffleString value) {
        return !value.isEmpty();
    }

    @Specialization
    static boolean list(AlengList value) {
        return value.size > 0;
    }

    @Specialization
    static boolean map(AlengMap value) {
        return value.size() > 0;
    }

    @Fallback
    final boolean other(Object value) {
        return !Foreign.is(value) || Foreign.isTrue(value, this);
    }
}
