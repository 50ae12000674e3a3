package org.aleng.shared.nodes.control;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.CountingConditionProfile;
import org.aleng.shared.nodes.ConditionNode;

/** "And" and "or", which run their right side only if the left leaves the answer open. */
public final class ShortCircuitNode extends ConditionNode {
    @Child
    private ConditionNode left;

    @Child
    private ConditionNode right;

    private final boolean decisive;
    private final CountingConditionProfile decided = CountingConditionProfile.create();

    private ShortCircuitNode(ConditionNode left, ConditionNode right, boolean decisive) {
        this.left = left;
        this.right = right;
        this.decisive = decisive;
    }

    public static ConditionNode and(ConditionNode left, ConditionNode right) {
        return new ShortCircuitNode(left, right, false);
    }

    public static ConditionNode or(ConditionNode left, ConditionNode right) {
        return new ShortCircuitNode(left, right, true);
    }

    @Override
    public boolean executeCondition(VirtualFrame frame) {
        return decided.profile(left.executeCondition(frame) == decisive) ? decisive : right.executeCondition(frame);
    }
}
