package org.aleng.shared.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ControlFlowException;
import java.util.function.IntSupplier;

/**
 * The slot in which the interpreter leaves a jump, instead of throwing it.
 *
 * <p>Compiled code turns a thrown jump into a branch, but the interpreter would unwind a JVM frame for each node on the
 * way. So where only blocks, choices and loops lie between a jump and its target, the jump waits here and they return
 * early. To the compiler the slot is always empty, and the tests of it vanish.
 */
public final class PendingJump {
    private final IntSupplier slots;

    @CompilationFinal
    private int slot = -1;

    /** One for each function. It asks for a slot only if a jump needs it. */
    public PendingJump(IntSupplier slots) {
        this.slots = slots;
    }

    PendingJump claim() {
        if (slot < 0) {
            slot = slots.getAsInt();
        }
        return this;
    }

    /** Makes a jump. The slot is null for one that must be thrown. */
    public static void jump(PendingJump pending, VirtualFrame frame, ControlFlowException jump) {
        if (CompilerDirectives.inCompiledCode() || pending == null) {
            throw jump;
        }
        pending.set(frame, jump);
    }

    public boolean isSet(VirtualFrame frame) {
        return CompilerDirectives.inInterpreter() && get(frame) != null;
    }

    public Object get(VirtualFrame frame) {
        return frame.getObject(slot);
    }

    public void set(VirtualFrame frame, Object jump) {
        frame.setObject(slot, jump);
    }
}
