package org.aleng.shared.nodes.calls;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.UnexpectedResultException;
import java.util.List;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.values.TypesGen;

/** Calls the value of an expression. */
public final class CallNode extends CallSiteNode {
    @Child
    private ExpressionNode callee;

    public CallNode(ExpressionNode callee, List<ExpressionNode> arguments) {
        super(arguments);
        this.callee = callee;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return call(frame, callee.execute(frame), null);
    }

    @Override
    public void executeVoid(VirtualFrame frame) {
        execute(frame);
    }

    @Override
    public int executeInt(VirtualFrame frame) throws UnexpectedResultException {
        return TypesGen.expectInteger(execute(frame));
    }

    @Override
    public double executeDouble(VirtualFrame frame) throws UnexpectedResultException {
        return TypesGen.expectDouble(execute(frame));
    }
}
