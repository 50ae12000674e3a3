package org.aleng.shared.nodes.variables;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.storage.GlobalSlot;

/** Gives a top-level variable a value that other files, later evaluations and the host cannot assign. */
public final class DefineConstantNode extends ExpressionNode {
    @Child
    private ExpressionNode value;

    private final GlobalSlot global;

    public DefineConstantNode(GlobalSlot global, ExpressionNode value) {
        this.global = global;
        this.value = value;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        Object result = value.execute(frame);
        global.global(this).define(result, true);
        return result;
    }
}
