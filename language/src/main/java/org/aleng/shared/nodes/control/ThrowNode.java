package org.aleng.shared.nodes.control;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.nodes.ExpressionNode;

/** Throws a value in a new error, or passes on an error that was caught. */
@NodeChild(value = "value", type = ExpressionNode.class)
public abstract class ThrowNode extends ExpressionNode {
    @Specialization
    Object again(ScriptError error) {
        throw error.rethrown();
    }

    @Fallback
    Object anew(Object value) {
        throw ScriptError.thrown(value, this);
    }
}
