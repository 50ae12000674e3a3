package org.aleng.lang.nodes.operators;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.profiles.InlinedConditionProfile;
import org.aleng.lang.numbers.Exact;
import org.aleng.lang.numbers.ExactOperation;
import org.aleng.shared.errors.LocatedNode;

/** Computes on two {@linkplain Exact#isWhole whole} numbers, in the fewest bits that its results have needed. */
@ImportStatic(Exact.class)
public abstract class ExactNode extends LocatedNode {
    protected final ExactOperation operation;

    protected ExactNode(ExactOperation operation) {
        this.operation = operation;
    }

    public abstract Object execute(Object left, Object right);

    @Specialization(guards = "fits(left, right)")
    final long small(Object left, Object right) {
        return operation.small(Exact.low(left), Exact.low(right));
    }

    @Specialization(
            guards = {"isUnsigned(left)", "isUnsigned(right)"},
            replaces = "small",
            rewriteOn = ArithmeticException.class)
    final Object wide(Object left, Object right) {
        Object result = operation.wide(left, right);
        if (result == null) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            throw new ArithmeticException();
        }
        return result;
    }

    @Specialization(replaces = {"small", "wide"})
    final Object any(Object left, Object right, @Cached InlinedConditionProfile small) {
        return small.profile(this, fits(left, right))
                ? (Object) small(left, right)
                : operation.apply(left, right, this);
    }

    final boolean fits(Object left, Object right) {
        return Exact.isSmall(left) && Exact.isSmall(right) && operation.fits(Exact.low(left), Exact.low(right));
    }
}
