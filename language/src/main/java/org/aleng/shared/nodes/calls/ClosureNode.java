package org.aleng.shared.nodes.calls;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.NodeUtil;
import com.oracle.truffle.api.nodes.RepeatingNode;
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

    /** The closure that all contexts get, so that they can agree on it, or null. */
    private final Closure common;

    /** It is {@code common} if it defines a function at the top level of a module that many contexts may run. */
    public ClosureNode(FunctionTemplate template, List<ExpressionNode> captures, boolean common) {
        this.template = template;
        this.captures = captures.toArray(new ExpressionNode[0]);
        this.common = common ? constant() : null;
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
        if (common != null && runsOnce()) {
            return common;
        }
        Object[] captured = captures.length == 0 ? NO_CAPTURES : new Object[captures.length];
        for (int i = 0; i < captures.length; i++) {
            captured[i] = captures[i].execute(frame);
        }
        return new Closure(template, captured);
    }

    /** Each pass of a loop makes a function that is not {@code ==} to the last. */
    @TruffleBoundary
    private boolean runsOnce() {
        return NodeUtil.findParent(this, RepeatingNode.class) == null;
    }
}
