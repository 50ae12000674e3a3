package org.aleng.dialects.alang.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.aleng.shared.errors.ExitException;
import org.aleng.shared.nodes.ExpressionNode;

/** {@code End}: stops the program, with success. */
public final class EndNode extends ExpressionNode {
    @Override
    public Object execute(VirtualFrame frame) {
        expectFailure();
        throw new ExitException(0, this);
    }
}
