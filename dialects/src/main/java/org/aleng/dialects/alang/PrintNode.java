package org.aleng.dialects.alang;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.values.Null;

/** Writes one value, with nothing after it. */
final class PrintNode extends ExpressionNode {
    @Child
    private ExpressionNode value;

    PrintNode(ExpressionNode value) {
        this.value = value;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        context().console().print(Printer.print(language(), value.execute(frame), this), this);
        return Null.VALUE;
    }
}
