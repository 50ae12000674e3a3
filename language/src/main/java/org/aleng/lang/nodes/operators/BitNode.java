package org.aleng.lang.nodes.operators;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Bind;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import org.aleng.lang.numbers.Exact;
import org.aleng.lang.numbers.ExactOperation;
import org.aleng.lang.numbers.LostDigits;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.values.BigInt;
import org.aleng.shared.values.Numbers;

/** The operators on the bits of whole numbers. {@code ~x} is one with -1 on its right. */
@NodeChild(value = "left", type = ExpressionNode.class)
@NodeChild(value = "right", type = ExpressionNode.class)
@ImportStatic(Exact.class)
public abstract class BitNode extends ExpressionNode {
    protected final ExactOperation operation;
    private final String spelling;
    private final boolean isPrefix;

    protected BitNode(ExactOperation operation, String spelling, boolean isPrefix) {
        this.operation = operation;
        this.spelling = spelling;
        this.isPrefix = isPrefix;
    }

    @Specialization(guards = {"operation.fits(left, right)", "fitsInt(result)"})
    static int ints(
            @SuppressWarnings("unused") int left,
            @SuppressWarnings("unused") int right,
            @Bind("operation.small(left, right)") long result) {
        return (int) result;
    }

    @Specialization(
            guards = {"fit(left, right)", "fitsInt(result)"},
            replaces = "ints")
    static int masked(
            @SuppressWarnings("unused") double left,
            @SuppressWarnings("unused") double right,
            @Bind("small(left, right)") long result) {
        return (int) result;
    }

    @Specialization(
            guards = {"fit(left, right)", "isSafe(result)"},
            replaces = {"ints", "masked"})
    static double doubles(
            @SuppressWarnings("unused") double left,
            @SuppressWarnings("unused") double right,
            @Bind("small(left, right)") long result) {
        return (double) result;
    }

    @Specialization(guards = "applies(left, right)")
    static Object exact(Object left, Object right, @Cached("create(operation)") ExactNode exact) {
        return exact.execute(left, right);
    }

    @Fallback
    @TruffleBoundary
    final Object others(Object left, Object right) {
        if (!Numbers.isNumber(left) || !Numbers.isNumber(right)) {
            boolean logical =
                    left instanceof Boolean && (operation == ExactOperation.AND || operation == ExactOperation.OR);
            if (isPrefix) {
                throw fail(ErrorKind.TYPE, "Cannot apply '~' to {type}.", left)
                        .hint(left instanceof Boolean ? "Write 'Not'." : null);
            }
            ScriptError error = BinaryNode.mismatch(spelling, left, right, this);
            throw logical ? error.hint(operation == ExactOperation.AND ? "Write 'And'." : "Write 'Or'.") : error;
        }
        Object result = operation.apply(whole(left), whole(right), this);
        return result instanceof Long small && !Exact.isInvolved(left, right) ? Exact.unlessSafe(small) : result;
    }

    private Object whole(Object number) {
        if (Exact.isWhole(number)) {
            return number;
        }
        double value = Numbers.toDouble(number);
        if (Math.rint(value) != value || Double.isInfinite(value)) {
            throw fail(ErrorKind.VALUE, "'{}' needs whole numbers, but got {}.", spelling, value);
        }
        LostDigits.check(value, spelling, this);
        return Exact.of(BigInt.widen(number));
    }

    final boolean fit(double left, double right) {
        return Numbers.isSafe(left) && Numbers.isSafe(right) && operation.fits((long) left, (long) right);
    }

    final long small(double left, double right) {
        return operation.small((long) left, (long) right);
    }

    static boolean fitsInt(long value) {
        return (int) value == value;
    }
}
