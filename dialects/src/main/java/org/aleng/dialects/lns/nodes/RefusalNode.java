package org.aleng.dialects.lns.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.nodes.ConditionNode;
import org.aleng.shared.nodes.ExpressionNode;

/** Evaluates a value that its variable may not get, and then fails. The text shows that, but lns says so only when the line runs. */
public final class RefusalNode extends ExpressionNode {
    /** Why a variable is not written. */
    public enum Reason {
        FINAL,
        REPEATED;

        ScriptError error(String name, LocatedNode at) {
            return this == FINAL
                    ? at.fail(ErrorKind.TYPE, "'{}' is a constant, so it cannot be assigned.", name)
                    : at.fail(ErrorKind.NAME, "'{}' is already declared in this scope.", name)
                            .hint("Give this one another name, or assign the first without 'var'.");
        }
    }

    @Child
    private ExpressionNode value;

    @Child
    private ConditionNode applies;

    private final Reason reason;
    private final String name;

    /** Without a condition, it always fails. */
    public RefusalNode(Reason reason, String name, ExpressionNode value, ConditionNode applies) {
        this.reason = reason;
        this.name = name;
        this.value = value;
        this.applies = applies;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        Object result = value.execute(frame);
        if (applies == null || applies.executeCondition(frame)) {
            throw reason.error(name, this);
        }
        return result;
    }
}
