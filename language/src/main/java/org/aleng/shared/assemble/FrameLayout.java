package org.aleng.shared.assemble;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.FrameSlotKind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.nodes.PendingJump;
import org.aleng.shared.nodes.control.DeadSlots;
import org.aleng.shared.nodes.control.PrivateFrame;
import org.aleng.shared.nodes.control.SequenceNode;
import org.aleng.shared.storage.Slot;

/** Hands out the slots of one function's frame, and knows which stretch of code uses which. */
public final class FrameLayout {
    /** A point in the building of the function. */
    public record Mark(int slots, int uses) {}

    private final Assumption uninstrumented;
    private final List<Integer> uses = new ArrayList<>();

    /** The slots that are always written before they are read, within the block that first mentions them. */
    private final BitSet shortLived = new BitSet();

    /** Those of them that no inner block has taken on. */
    private final BitSet unclaimed = new BitSet();

    /** A slot that holds no variable holds only ints and objects. */
    private final Map<Integer, Slot> variables = new HashMap<>();

    private int size;
    private final PendingJump pendingJump = new PendingJump(() -> size++);

    FrameLayout(Assumption uninstrumented) {
        this.uninstrumented = uninstrumented;
    }

    PendingJump pendingJump() {
        return pendingJump;
    }

    int allocate() {
        return use(size++);
    }

    int allocateShortLived() {
        shortLived.set(size);
        unclaimed.set(size);
        return allocate();
    }

    void holds(int slot, Slot variable) {
        variables.put(slot, variable);
    }

    int use(int slot) {
        uses.add(slot);
        return slot;
    }

    public Mark mark() {
        return new Mark(size, uses.size());
    }

    /** The node for a block whose statements were built since the mark. */
    public ExpressionNode block(Mark start, List<ExpressionNode> statements) {
        if (statements.size() < 2) {
            return SequenceNode.of(statements);
        }
        DeadSlots dead = new DeadSlots(slotsIn(unclaimed, start.slots()), uninstrumented);
        unclaimed.clear(start.slots(), size);
        return SequenceNode.of(statements, dead);
    }

    DeadSlots shortLivedSince(Mark start) {
        return new DeadSlots(slotsIn(shortLived, start.slots()), uninstrumented);
    }

    /** A loop sets up its own slots each time that it starts, so to the loops around it they are short-lived. */
    DeadSlots endLoop(Mark start, BitSet own) {
        BitSet made = (BitSet) own.clone();
        made.clear(0, start.slots());
        shortLived.or(made);
        return shortLivedSince(start);
    }

    /** For the slots whose values a loop that began at the mark needs from one pass to the next. */
    PrivateFrame privateFrameSince(Mark start, int argumentCount) {
        BitSet carried = new BitSet();
        for (int slot : uses.subList(start.uses(), uses.size())) {
            carried.set(slot, slot < start.slots() || !shortLived.get(slot));
        }
        int[] slots = slotsIn(carried, 0);
        Slot[] held = new Slot[slots.length];
        for (int i = 0; i < slots.length; i++) {
            held[i] = variables.containsKey(slots[i]) ? variables.get(slots[i]) : new Slot("", null);
        }
        return new PrivateFrame(slots, held, argumentCount);
    }

    private static int[] slotsIn(BitSet set, int from) {
        int[] slots =
                new int[from >= set.length() ? 0 : set.get(from, set.length()).cardinality()];
        int next = from;
        for (int i = 0; i < slots.length; i++) {
            slots[i] = set.nextSetBit(next);
            next = slots[i] + 1;
        }
        return slots;
    }

    FrameDescriptor descriptor() {
        FrameDescriptor.Builder builder = FrameDescriptor.newBuilder(size);
        builder.addSlots(size, FrameSlotKind.Illegal);
        return builder.build();
    }
}
