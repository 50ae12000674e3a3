package org.aleng.shared.nodes.calls;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.List;
import org.aleng.shared.calls.Closure;
import org.aleng.shared.calls.FunctionTemplate;
import org.aleng.shared.nodes.ExpressionNode;

/** Makes a function value. */
public final class ClosureNode extends ExpressionNode {
    private static final Object[] NO_CAPTURES = {};

    @Children
    private final ExpressionNode[] captures;

    private final FunctionTemplate template;

    public ClosureNode(FunctionTemplate template, List<ExpressionNode> captures) {
        this.template = template;
        this.captures = captures.toArray(new ExpressionNode[0]);
    }

    /** A closure that would do for every run of this node, or null if it captures anything. */
    public Closure constant() {
        return captures.length == 0 ? new Closure(template, NO_CAPTURES) : null;
    }

    public FunctionTemplate template() {
        return template;
    }

    @Override
    @ExplodeLoop
    public Object execute(VirtualFrame frame) {
        Object[] captured = captures.length == 0 ? NO_CAPTURES : new Object[captures.length];
        for (int i = 0; i < captures.length; i++) {
            captured[i] = captures[i].execute(frame);
        }
        return new Closure(template, captured);
    }
}
