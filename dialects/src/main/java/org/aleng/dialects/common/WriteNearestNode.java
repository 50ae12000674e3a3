package org.aleng.dialects.common;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import org.aleng.shared.nodes.ConditionNode;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.nodes.variables.WriteNode;

/** Evaluates a value, and only then chooses its variable, as the evaluation may create one. See {@link NearestVariable}. */
final class WriteNearestNode extends ExpressionNode {
    @Child
    private ExpressionNode value;

    @Child
    private DeclaredNode check;

    @Children
    private final ConditionNode[] passes;

    @Children
    private final WriteNode[] writes;

    /** The check may be null. Each write but the last has a condition under which it is passed over. */
    WriteNearestNode(ExpressionNode value, DeclaredNode check, ConditionNode[] passes, WriteNode[] writes) {
        this.value = value;
        this.check = check;
        this.passes = passes;
        this.writes = writes;
    }

    @Override
    @ExplodeLoop
    public Object execute(VirtualFrame frame) {
        Object result = value.execute(frame);
        if (check != null) {
            check.execute(frame);
        }
        for (int i = 0; i < passes.length; i++) {
            if (!passes[i].executeCondition(frame)) {
                writes[i].executeWith(frame, result);
                return result;
            }
        }
        writes[passes.length].executeWith(frame, result);
        return result;
    }
}
