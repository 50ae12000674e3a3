package org.aleng.nodes.calls;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.aleng.nodes.ConditionNode;
import org.aleng.runtime.functions.Arguments;

/** Tests whether the caller gave an argument that it may leave out. */
public final class HasArgumentNode extends ConditionNode {
    private final int position;

    public HasArgumentNode(int position) {
        this.position = position;
    }

    @Override
    public boolean executeCondition(VirtualFrame frame) {
        return position < Arguments.count(frame.getArguments());
    }
}
