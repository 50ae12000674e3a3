package org.aleng.shared.nodes.calls;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.instrumentation.Tag;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.List;
import org.aleng.shared.calls.Arguments;
import org.aleng.shared.calls.DispatchNode;
import org.aleng.shared.calls.DispatchNodeGen;
import org.aleng.shared.nodes.ExpressionNode;

/** What all calls in a program share: their arguments, evaluated in order, and a cache of their callees. */
public abstract class CallSiteNode extends ExpressionNode {
    @Children
    private final ExpressionNode[] arguments;

    @Child
    private DispatchNode dispatch = DispatchNodeGen.create();

    protected CallSiteNode(List<ExpressionNode> arguments) {
        this.arguments = arguments.toArray(new ExpressionNode[0]);
    }

    /** An array that is made after its items costs the interpreter no loop and no write barriers. */
    protected final Object call(VirtualFrame frame, Object callee, Object self) {
        ExpressionNode[] nodes = arguments;
        if (nodes.length > 3) {
            return dispatch.execute(callee, evaluateMany(frame, callee, self));
        }
        Object first = nodes.length > 0 ? nodes[0].execute(frame) : null;
        Object second = nodes.length > 1 ? nodes[1].execute(frame) : null;
        Object third = nodes.length > 2 ? nodes[2].execute(frame) : null;
        Object[] values =
                switch (nodes.length) {
                    case 0 -> new Object[] {callee, self};
                    case 1 -> new Object[] {callee, self, first};
                    case 2 -> new Object[] {callee, self, first, second};
                    default -> new Object[] {callee, self, first, second, third};
                };
        return dispatch.execute(callee, values);
    }

    @ExplodeLoop
    private Object[] evaluateMany(VirtualFrame frame, Object callee, Object self) {
        Object[] values = new Object[Arguments.FIRST + arguments.length];
        values[Arguments.CALLEE] = callee;
        values[Arguments.SELF] = self;
        for (int i = 0; i < arguments.length; i++) {
            values[Arguments.FIRST + i] = arguments[i].execute(frame);
        }
        return values;
    }

    @Override
    public final boolean hasTag(Class<? extends Tag> tag) {
        return tag == StandardTags.CallTag.class || super.hasTag(tag);
    }
}
