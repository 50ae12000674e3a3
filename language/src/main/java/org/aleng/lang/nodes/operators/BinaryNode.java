package org.aleng.lang.nodes.operators;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.GenerateCached;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import org.aleng.lang.numbers.Exact;
import org.aleng.lang.numbers.ExactOperation;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.values.Numbers;

/**
 * An arithmetic operator. Ints stay ints while that is exact; the first result that is not turns the node to doubles.
 * A subclass puts its own cases before those for exact numbers, which most programs never meet.
 */
@NodeChild(value = "left", type = ExpressionNode.class)
@NodeChild(value = "right", type = ExpressionNode.class)
@ImportStatic(Exact.class)
@GenerateCached(value = false, inherit = false)
public abstract class BinaryNode extends ExpressionNode {
    /** For a node that was made without children. */
    public abstract Object executeWith(Object left, Object right);

    abstract ExactOperation operation();

    abstract double doubles(double left, double right);

    @Specialization(guards = "applies(left, right)")
    final Object exact(Object left, Object right, @Cached("create(operation())") ExactNode exact) {
        return exact.execute(left, right);
    }

    @Specialization(guards = {"isInvolved(left, right)", "!applies(left, right)"})
    final double inexact(Object left, Object right) {
        return doubles(Numbers.toDouble(left), Numbers.toDouble(right));
    }

    static ScriptError mismatch(String operator, Object left, Object right, LocatedNode at) {
        boolean mixesText = (left instanceof TruffleString && Numbers.isNumber(right))
                || (right instanceof TruffleString && Numbers.isNumber(left));
        return at.fail(ErrorKind.TYPE, "Cannot apply '{}' to {type} and {type}.", operator, left, right)
                .hint(mixesText ? "To read a number from a string, use 'ToNumber(text)'." : null);
    }

    final ScriptError divisionByZero() {
        return fail(ErrorKind.MATH, "Division by zero.");
    }
}
