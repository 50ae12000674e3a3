package org.aleng.assemble;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.FrameSlotKind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.aleng.nodes.ExpressionNode;
import org.aleng.nodes.control.DeadSlots;
import org.aleng.nodes.control.SequenceNode;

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

    private int size;

    FrameLayout(Assumption uninstrumented) {
        this.uninstrumented = uninstrumented;
    }

    int allocate() {
        return use(size++);
    }

    int allocateShortLived() {
        shortLived.set(size);
        unclaimed.set(size);
        return allocate();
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

    /** The given slots of a loop's own, and the short-lived ones of its body. */
    DeadSlots deadAfterLoop(Mark start, BitSet own) {
        BitSet dead = (BitSet) shortLived.clone();
        dead.or(own);
        return new DeadSlots(slotsIn(dead, start.slots()), uninstrumented);
    }

    int[] usedSince(Mark start) {
        BitSet used = new BitSet();
        for (int slot : uses.subList(start.uses(), uses.size())) {
            used.set(slot);
        }
        return slotsIn(used, 0);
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
