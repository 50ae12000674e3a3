package org.aleng.dialects.alang;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.aleng.nodes.ExpressionNode;
import org.aleng.runtime.errors.ExitException;

/** {@code End}: stops the program, with success. */
final class EndNode extends ExpressionNode {
    @Override
    public Object execute(VirtualFrame frame) {
        expectFailure();
        throw new ExitException(0, this);
    }
}
