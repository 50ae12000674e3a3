package org.aleng.shared.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.GenerateWrapper;
import com.oracle.truffle.api.instrumentation.ProbeNode;

/**
 * An expression that always gives a boolean. The shared control flow takes only these, so what counts as true stays
 * with each language: it wraps any other expression in a node of its own.
 */
@GenerateWrapper
public abstract class ConditionNode extends ExpressionNode {
    public abstract boolean executeCondition(VirtualFrame frame);

    @Override
    public final Object execute(VirtualFrame frame) {
        return executeCondition(frame);
    }

    @Override
    public final boolean executeBoolean(VirtualFrame frame) {
        return executeCondition(frame);
    }

    @Override
    public final WrapperNode createWrapper(ProbeNode probe) {
        language().uninstrumented().invalidate();
        return new ConditionNodeWrapper(this, probe);
    }
}
