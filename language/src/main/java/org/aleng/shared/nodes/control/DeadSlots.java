package org.aleng.shared.nodes.control;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;

/**
 * Slots of a frame that nothing reads again before it writes them.
 *
 * <p>Compiled code must keep whatever a frame holds, in case it deoptimises. An object left in a slot would then be
 * allocated where two paths meet, though the program has done with it. Clearing the slot costs nothing there, and lets
 * escape analysis remove the object.
 */
public final class DeadSlots {
    public static final DeadSlots NONE = new DeadSlots(new int[0], Assumption.NEVER_VALID);

    @CompilationFinal(dimensions = 1)
    private final int[] slots;

    private final Assumption uninstrumented;

    public DeadSlots(int[] slots, Assumption uninstrumented) {
        this.slots = slots;
        this.uninstrumented = uninstrumented;
    }

    @ExplodeLoop
    void clear(VirtualFrame frame) {
        if (CompilerDirectives.inCompiledCode() && slots.length > 0 && uninstrumented.isValid()) {
            for (int slot : slots) {
                frame.setObject(slot, null);
            }
        }
    }
}
