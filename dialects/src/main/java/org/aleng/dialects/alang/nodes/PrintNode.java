package org.aleng.dialects.alang.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.aleng.dialects.alang.values.Printer;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.values.Null;

/** Writes one value, with nothing after it. */
public final class PrintNode extends ExpressionNode {
    @Child
    private ExpressionNode value;

    public PrintNode(ExpressionNode value) {
        this.value = value;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        context().console().print(Printer.print(language(), value.execute(frame), this), this);
        return Null.VALUE;
    }
}
