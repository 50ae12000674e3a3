package org.aleng.dialects.cicinlang.nodes;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import org.aleng.shared.nodes.ConditionNode;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.values.Null;

/** Whether a value counts as true. All do but the two zeros, the empty string and None. */
@NodeChild(value = "operand", type = ExpressionNode.class)
public abstract class TruthNode extends ConditionNode {
    @Specialization
    static boolean integer(long value) {
        return value != 0;
    }

    @Fallback
    static boolean other(Object value) {
        if (value instanceof Double number) {
            return number != 0;
        }
        return value instanceof TruffleString text ? !text.isEmpty() : value != Null.VALUE;
    }
}
