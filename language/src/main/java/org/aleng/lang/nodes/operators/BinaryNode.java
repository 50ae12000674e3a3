package org.aleng.lang.nodes.operators;

import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.strings.TruffleString;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.values.Numbers;

/** An arithmetic operator. Ints stay ints while that is exact; the first result that is not turns the node to doubles. */
@NodeChild(value = "left", type = ExpressionNode.class)
@NodeChild(value = "right", type = ExpressionNode.class)
public abstract class BinaryNode extends ExpressionNode {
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
