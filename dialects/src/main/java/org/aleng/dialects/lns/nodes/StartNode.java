package org.aleng.dialects.lns.nodes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.NodeUtil;
import com.oracle.truffle.api.nodes.RootNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.values.Null;
import org.graalvm.options.OptionKey;

/** Starts a program by compiling every file that it uses, at any depth, so that none runs unless all are sound. */
public final class StartNode extends ExpressionNode {
    public static final OptionKey<Boolean> PARSE_ONLY = new OptionKey<>(false);

    @Child
    private ExpressionNode program;

    private final List<UseNode> uses;

    public StartNode(List<UseNode> uses, ExpressionNode program) {
        this.uses = uses;
        this.program = program;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return prepare() ? program.execute(frame) : Null.VALUE;
    }

    /** Gives whether the program is to run. */
    @TruffleBoundary
    private boolean prepare() {
        Set<RootNode> seen = new HashSet<>();
        List<UseNode> pending = new ArrayList<>(uses);
        for (int i = 0; i < pending.size(); i++) {
            RootNode file = pending.get(i).compile();
            if (seen.add(file)) {
                pending.addAll(NodeUtil.findAllNodeInstances(file, UseNode.class));
            }
        }
        return !context().env().getOptions().get(PARSE_ONLY);
    }
}
