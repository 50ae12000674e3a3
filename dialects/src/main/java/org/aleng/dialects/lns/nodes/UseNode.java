package org.aleng.dialects.lns.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.RootNode;
import org.aleng.shared.ScriptRootNode;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.storage.Namespace;
import org.aleng.shared.values.Null;

/** {@code use}: runs a file in this code's own top level, unless it has run there. */
public final class UseNode extends ExpressionNode {
    private final String path;

    public UseNode(String path) {
        this.path = path;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        context().modules().includePath(path, namespace(), this);
        return Null.VALUE;
    }

    RootNode compile() {
        return context().modules().compilePath(path, namespace(), this).getRootNode();
    }

    private Namespace namespace() {
        return ((ScriptRootNode) getRootNode()).namespace();
    }
}
