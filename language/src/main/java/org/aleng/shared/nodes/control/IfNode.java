package org.aleng.shared.nodes.control;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.CountingConditionProfile;
import java.util.List;
import org.aleng.shared.nodes.ConditionNode;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.nodes.JumpTarget;
import org.aleng.shared.values.Null;

/** Runs one of two branches, and gives its value. Without a second branch, that gives null. */
public final class IfNode extends ExpressionNode {
    @Child
    private ConditionNode condition;

    @Child
    private ExpressionNode then;

    @Child
    private ExpressionNode otherwise;

    private final CountingConditionProfile taken = CountingConditionProfile.create();

    public IfNode(ConditionNode condition, ExpressionNode then, ExpressionNode otherwise) {
        this.condition = condition;
        this.then = then;
        this.otherwise = otherwise;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        if (taken.profile(condition.executeCondition(frame))) {
            return then.execute(frame);
        }
        return otherwise == null ? Null.VALUE : otherwise.execute(frame);
    }

    @Override
    public void executeVoid(VirtualFrame frame) {
        if (taken.profile(condition.executeCondition(frame))) {
            then.executeVoid(frame);
        } else if (otherwise != null) {
            otherwise.executeVoid(frame);
        }
    }

    @Override
    public boolean deferJumpsTo(JumpTarget target) {
        boolean deferred = then.deferJumpsTo(target);
        return (otherwise != null && otherwise.deferJumpsTo(target)) || deferred;
    }

    @Override
    public boolean alwaysJumpsTo(JumpTarget target) {
        return otherwise != null && then.alwaysJumpsTo(target) && otherwise.alwaysJumpsTo(target);
    }

    @Override
    public ExpressionNode asLastBefore(JumpTarget target) {
        then = then.asLastBefore(target);
        otherwise = otherwise == null ? null : otherwise.asLastBefore(target);
        return this;
    }

    /** Whether one branch jumps, so that only the other leads to the statements below. */
    boolean hasOneWayOn(JumpTarget target) {
        return then.alwaysJumpsTo(target) != (otherwise != null && otherwise.alwaysJumpsTo(target));
    }

    /** Moves the statements below into the branch that leads to them. */
    void continueWith(ExpressionNode rest, JumpTarget target) {
        if (!then.alwaysJumpsTo(target)) {
            then = SequenceNode.of(List.of(then, rest));
        } else {
            otherwise = otherwise == null ? rest : SequenceNode.of(List.of(otherwise, rest));
        }
    }
}
