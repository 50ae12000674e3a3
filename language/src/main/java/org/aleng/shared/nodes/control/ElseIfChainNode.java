package org.aleng.shared.nodes.control;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.List;
import org.aleng.shared.nodes.ConditionNode;
import org.aleng.shared.nodes.ConstantNode;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.nodes.JumpTarget;

/** A chain of else-ifs that is too long to nest: each level of a tree costs stack, to build and to run. */
public final class ElseIfChainNode extends ExpressionNode {
    private static final int LONGEST_NESTED = 24;

    @Children
    private final ConditionNode[] conditions;

    @Children
    private final ExpressionNode[] branches;

    @Child
    private ExpressionNode otherwise;

    private ElseIfChainNode(List<ConditionNode> conditions, List<ExpressionNode> branches, ExpressionNode otherwise) {
        this.conditions = conditions.toArray(new ConditionNode[0]);
        this.branches = branches.toArray(new ExpressionNode[0]);
        this.otherwise = otherwise == null ? ConstantNode.ofNull() : otherwise;
    }

    /** The node for a chain of any length. The last branch may be null. */
    public static ExpressionNode of(
            List<ConditionNode> conditions, List<ExpressionNode> branches, ExpressionNode otherwise) {
        if (conditions.size() > LONGEST_NESTED) {
            return new ElseIfChainNode(conditions, branches, otherwise);
        }
        ExpressionNode chain = otherwise;
        for (int i = conditions.size() - 1; i >= 0; i--) {
            chain = new IfNode(conditions.get(i), branches.get(i), chain);
        }
        return chain;
    }

    @Override
    @ExplodeLoop
    public Object execute(VirtualFrame frame) {
        for (int i = 0; i < conditions.length; i++) {
            if (conditions[i].executeCondition(frame)) {
                return branches[i].execute(frame);
            }
        }
        return otherwise.execute(frame);
    }

    @Override
    public boolean deferJumpsTo(JumpTarget target) {
        boolean deferred = otherwise.deferJumpsTo(target);
        for (ExpressionNode branch : branches) {
            deferred |= branch.deferJumpsTo(target);
        }
        return deferred;
    }

    @Override
    public ExpressionNode asLastBefore(JumpTarget target) {
        for (int i = 0; i < branches.length; i++) {
            branches[i] = branches[i].asLastBefore(target);
        }
        otherwise = otherwise.asLastBefore(target);
        return this;
    }
}
