package org.aleng.shared.nodes.variables;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.storage.FrameVariable;

/** Gives what stands in a variable's place as it is: a closure's copy of a value, or a cell to be captured. */
public final class ReadContentNode extends ExpressionNode {
    private final FrameVariable variable;

    public ReadContentNode(FrameVariable variable) {
        this.variable = variable;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return variable.content(frame);
    }
}
