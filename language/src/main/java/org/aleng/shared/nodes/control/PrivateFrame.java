package org.aleng.shared.nodes.control;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.frame.FrameSlotKind;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.storage.Slot;

/** Moves the variables that a loop uses into a frame that never leaves its compiled code, and back. See {@link LoopBodyNode}. */
public final class PrivateFrame extends LocatedNode {
    private static final int ANY_TAG = -1;

    @CompilationFinal(dimensions = 1)
    private final int[] slots;

    @CompilationFinal(dimensions = 1)
    private final Slot[] variables;

    /** For each slot, a bit for each tag that it has had between passes. Mostly one, which the compiler then knows. */
    @CompilationFinal(dimensions = 1)
    private final int[] tagsSeen;

    private final int argumentCount;

    /** Between passes only these slots matter. The loop uses no more than the first {@code argumentCount} of the call's array. */
    public PrivateFrame(int[] slots, Slot[] variables, int argumentCount) {
        this.slots = slots;
        this.variables = variables;
        this.tagsSeen = new int[slots.length];
        this.argumentCount = argumentCount;
    }

    /** A debugger would find the variables in the wrong frame. */
    boolean isAllowed() {
        return language().uninstrumented().isValid();
    }

    void noteTypes(VirtualFrame frame) {
        for (int i = 0; i < slots.length; i++) {
            tagsSeen[i] |= 1 << frame.getTag(slots[i]);
        }
    }

    @ExplodeLoop
    VirtualFrame copyOf(VirtualFrame frame) {
        Object[] arguments = new Object[argumentCount];
        for (int i = 0; i < argumentCount; i++) {
            arguments[i] = frame.getArguments()[i];
        }
        VirtualFrame own =
                Truffle.getRuntime().createVirtualFrame(arguments, getRootNode().getFrameDescriptor());
        for (int i = 0; i < slots.length; i++) {
            if (!copy(frame, own, i, tagsSeen[i])) {
                CompilerDirectives.transferToInterpreterAndInvalidate();
                tagsSeen[i] |= 1 << frame.getTag(slots[i]);
                // Another thread may overwrite the new bit.
                copy(frame, own, i, ANY_TAG);
            }
        }
        return own;
    }

    @ExplodeLoop
    void copyBack(VirtualFrame own, VirtualFrame frame) {
        for (int i = 0; i < slots.length; i++) {
            copy(own, frame, i, ANY_TAG);
        }
    }

    private boolean copy(VirtualFrame from, VirtualFrame to, int position, int tags) {
        int slot = slots[position];
        Slot variable = variables[position];
        if (has(tags, FrameSlotKind.Int) && from.isInt(slot)) {
            variable.setInt(to, slot, from.getInt(slot));
        } else if (has(tags, FrameSlotKind.Double) && from.isDouble(slot)) {
            variable.setDouble(to, slot, from.getDouble(slot));
        } else if (has(tags, FrameSlotKind.Long) && from.isLong(slot)) {
            variable.setLong(to, slot, from.getLong(slot));
        } else if (has(tags, FrameSlotKind.Boolean) && from.isBoolean(slot)) {
            variable.setBoolean(to, slot, from.getBoolean(slot));
        } else if (has(tags, FrameSlotKind.Object) && from.isObject(slot)) {
            to.setObject(slot, from.getObject(slot));
        } else {
            return false;
        }
        return true;
    }

    private static boolean has(int tags, FrameSlotKind kind) {
        return (tags & (1 << kind.tag)) != 0;
    }
}
