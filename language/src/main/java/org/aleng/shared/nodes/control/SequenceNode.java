package org.aleng.shared.nodes.control;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.aleng.shared.nodes.ConstantNode;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.nodes.JumpTarget;
import org.aleng.shared.nodes.PendingJump;
import org.aleng.shared.values.Null;

/** Runs statements in order, and gives the value of the last. */
public final class SequenceNode extends ExpressionNode {
    @Children
    private final ExpressionNode[] leading;

    @Child
    private ExpressionNode last;

    private final DeadSlots deadAfter;

    /** Null unless a leading statement can leave a jump there. */
    @CompilationFinal
    private PendingJump pending;

    private SequenceNode(List<ExpressionNode> statements, DeadSlots deadAfter) {
        this.leading = statements.subList(0, statements.size() - 1).toArray(new ExpressionNode[0]);
        this.last = statements.get(leading.length);
        this.deadAfter = deadAfter;
    }

    public static ExpressionNode of(List<ExpressionNode> statements) {
        return of(statements, DeadSlots.NONE);
    }

    public static ExpressionNode of(List<ExpressionNode> statements, DeadSlots deadAfter) {
        if (statements.isEmpty()) {
            return ConstantNode.ofNull();
        }
        return statements.size() == 1 ? statements.get(0) : new SequenceNode(statements, deadAfter);
    }

    @Override
    public Object execute(VirtualFrame frame) {
        Object value = executeLeading(frame) ? last.execute(frame) : Null.VALUE;
        deadAfter.clear(frame);
        return value;
    }

    @Override
    public void executeVoid(VirtualFrame frame) {
        if (executeLeading(frame)) {
            last.executeVoid(frame);
        }
        deadAfter.clear(frame);
    }

    /** Gives false after a jump. */
    @ExplodeLoop
    private boolean executeLeading(VirtualFrame frame) {
        for (ExpressionNode statement : leading) {
            statement.executeVoid(frame);
            if (pending != null && pending.isSet(frame)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean deferJumpsTo(JumpTarget target) {
        boolean deferred = false;
        for (ExpressionNode statement : leading) {
            if (statement.deferJumpsTo(target)) {
                pending = target.pending();
                deferred = true;
            }
        }
        return last.deferJumpsTo(target) || deferred;
    }

    @Override
    public boolean alwaysJumpsTo(JumpTarget target) {
        return last.alwaysJumpsTo(target);
    }

    /** Turns {@code if c jump end; rest} into {@code if c jump else rest end}, which puts the jump last. */
    @Override
    public ExpressionNode asLastBefore(JumpTarget target) {
        List<ExpressionNode> statements = new ArrayList<>(Arrays.asList(leading));
        statements.add(last);
        for (int i = 0; i < leading.length; i++) {
            if (leading[i] instanceof IfNode exit && exit.hasOneWayOn(target) && target.mayFold()) {
                List<ExpressionNode> rest = statements.subList(i + 1, statements.size());
                exit.continueWith(of(rest), target);
                rest.clear();
                break;
            }
        }
        int end = statements.size() - 1;
        statements.set(end, statements.get(end).asLastBefore(target));
        return of(statements, deadAfter).standingFor(this);
    }
}
