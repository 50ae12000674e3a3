package org.aleng.dialects.common;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.aleng.shared.ScriptRootNode;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.nodes.ConditionNode;
import org.aleng.shared.source.Suggestions;

/** Insists that a variable which is about to be assigned exists. */
final class DeclaredNode extends LocatedNode {
    @Child
    private ConditionNode exists;

    private final String name;
    private final String advice;

    DeclaredNode(ConditionNode exists, String name, String advice) {
        this.exists = exists;
        this.name = name;
        this.advice = advice;
    }

    void execute(VirtualFrame frame) {
        if (!exists.executeCondition(frame)) {
            expectFailure();
            throw undeclared();
        }
    }

    @TruffleBoundary
    private ScriptError undeclared() {
        ScriptRootNode root = (ScriptRootNode) getRootNode();
        List<String> known = new ArrayList<>(root.variablesAt(this).keySet());
        known.addAll(root.namespace().memberNames());
        return fail(ErrorKind.NAME, "'{}' is not declared, so it cannot be assigned.", name)
                .hint(Objects.requireNonNullElse(Suggestions.didYouMean(name, known), advice));
    }
}
