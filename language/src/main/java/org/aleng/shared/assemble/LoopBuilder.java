package org.aleng.shared.assemble;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.nodes.JumpTarget;
import org.aleng.shared.nodes.control.BreakNode;
import org.aleng.shared.nodes.control.ContinueNode;
import org.aleng.shared.nodes.control.LoopBodyNode;
import org.aleng.shared.nodes.control.LoopHead;
import org.aleng.shared.nodes.control.RepeatNode;
import org.aleng.shared.nodes.control.SequenceNode;
import org.aleng.shared.nodes.variables.FreshVariableNode;
import org.aleng.shared.scope.Variable;
import org.aleng.shared.storage.FrameVariable;

/** Puts together one loop. Its head, body and step are built between {@link FunctionBuilder#loop} and {@link #finish}. */
public final class LoopBuilder {
    private final FrameLayout frame;
    private final VariableNodes variables;
    private final List<Variable> locals;
    private final FrameLayout.Mark start;
    private final List<ExpressionNode> entry;
    private final JumpTarget passEnd;
    private final BitSet ownSlots = new BitSet();

    LoopBuilder(FrameLayout frame, VariableNodes variables, List<Variable> locals) {
        this.frame = frame;
        this.variables = variables;
        this.locals = locals;
        this.passEnd = JumpTarget.passEnd(frame.pendingJump());
        this.start = frame.mark();
        this.entry = variables.enterScope(locals);
    }

    /** A slot of the frame for the head's own state: an int or an object. */
    public int headSlot() {
        int slot = frame.allocate();
        ownSlots.set(slot);
        return slot;
    }

    public ExpressionNode breakOut() {
        return new BreakNode(passEnd);
    }

    public ExpressionNode nextPass() {
        return new ContinueNode(passEnd);
    }

    /**
     * Gives the loop, whose value is null.
     *
     * @param body it must hold a statement even if the source has none, or statement limits could not stop the loop
     * @param step what runs after each pass that does not break, or null
     */
    public ExpressionNode finish(LoopHead head, ExpressionNode body, ExpressionNode step) {
        List<ExpressionNode> afterPass = new ArrayList<>();
        for (Variable local : locals) {
            FrameVariable place = variables.find(local);
            ownSlots.set(place.index());
            if (place.inCell()) {
                afterPass.add(new FreshVariableNode(place, true));
            }
        }
        if (step != null) {
            afterPass.add(step);
        }
        LoopBodyNode pass = new LoopBodyNode(
                head,
                body,
                passEnd,
                afterPass.isEmpty() ? null : SequenceNode.of(afterPass),
                frame.shortLivedSince(start),
                frame.privateFrameSince(start, variables.argumentCount()));
        entry.add(new RepeatNode(pass, frame.endLoop(start, ownSlots)));
        return SequenceNode.of(entry);
    }
}
