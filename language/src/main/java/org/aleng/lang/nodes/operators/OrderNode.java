package org.aleng.lang.nodes.operators;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import org.aleng.lang.numbers.Exact;
import org.aleng.lang.syntax.Operator;
import org.aleng.shared.nodes.ConditionNode;
import org.aleng.shared.nodes.ExpressionNode;

/** The four comparisons of size, on two numbers or two strings. */
@NodeChild(value = "left", type = ExpressionNode.class)
@NodeChild(value = "right", type = ExpressionNode.class)
@ImportStatic(Exact.class)
public abstract class OrderNode extends ConditionNode {
    private final Operator operator;

    protected OrderNode(Operator operator) {
        this.operator = operator;
    }

    @Specialization
    final boolean ints(int left, int right) {
        if (operator == Operator.LESS) {
            return left < right;
        } else if (operator == Operator.GREATER) {
            return left > right;
        }
        return operator == Operator.LESS_OR_EQUAL ? left <= right : left >= right;
    }

    @Specialization(replaces = "ints")
    final boolean doubles(double left, double right) {
        if (operator == Operator.LESS) {
            return left < right;
        } else if (operator == Operator.GREATER) {
            return left > right;
        }
        return operator == Operator.LESS_OR_EQUAL ? left <= right : left >= right;
    }

    @Specialization(guards = "isInvolved(left, right)")
    final boolean exact(Object left, Object right) {
        return doubles(Exact.compare(left, right), 0);
    }

    @Specialization
    final boolean strings(TruffleString left, TruffleString right, @Cached TruffleString.CompareIntsUTF32Node compare) {
        return ints(compare.execute(left, right), 0);
    }

    @Fallback
    @TruffleBoundary
    final boolean others(Object left, Object right) {
        throw BinaryNode.mismatch(operator.spelling(), left, right, this);
    }
}
