package org.aleng.shared.nodes.variables;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayList;
import java.util.List;
import org.aleng.shared.ScriptRootNode;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.source.Suggestions;
import org.aleng.shared.storage.FrameVariable;
import org.aleng.shared.storage.Slot;

/** Reads a variable. What its kinds share is the answer for one that has no value yet. */
public abstract class ReadNode extends ExpressionNode {
    private final Slot slot;
    private final boolean declared;

    /** A variable is {@code declared} if the source assigns it anywhere. */
    protected ReadNode(Slot slot, boolean declared) {
        this.slot = slot;
        this.declared = declared;
    }

    protected final Object orUnset(Object value) {
        if (value != null) {
            return value;
        }
        if (slot.valueWhenUnset() != null) {
            return slot.valueWhenUnset();
        }
        expectFailure();
        throw unset();
    }

    @TruffleBoundary
    private ScriptError unset() {
        if (declared) {
            return fail(ErrorKind.NAME, "'{}' has no value yet.", slot.name())
                    .hint("Assign or define it before this runs.");
        }
        return fail(ErrorKind.NAME, "'{}' is not defined.", slot.name()).hintLazily(this::suggest);
    }

    private String suggest() {
        String habit = getSourceSection() == null ? null : language().hintForUnknownAt(getSourceSection());
        if (habit != null) {
            return habit;
        }
        ScriptRootNode root = (ScriptRootNode) getRootNode();
        for (FrameVariable variable : root.variables()) {
            if (variable.slot().name().equals(slot.name())) {
                return "There is such a variable in an inner scope, and it ends there. Give it a value before that scope.";
            }
        }
        List<String> known = new ArrayList<>(root.variablesAt(this).keySet());
        known.addAll(root.namespace().memberNames());
        known.addAll(language().library().names());
        String own = language().hintForUnknown(slot.name());
        return own != null ? own : Suggestions.didYouMean(slot.name(), known);
    }
}
