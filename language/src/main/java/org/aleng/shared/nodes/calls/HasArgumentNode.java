package org.aleng.shared.nodes.calls;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.aleng.shared.calls.Arguments;
import org.aleng.shared.nodes.ConditionNode;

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
