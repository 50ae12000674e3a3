package org.aleng.shared.storage;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.FrameSlotKind;
import com.oracle.truffle.api.frame.VirtualFrame;

/**
 * What all the nodes that read and write one variable share, in every call and context.
 *
 * <p>It gives the variable one primitive type in the frame. Where an int and a double meet in one slot, the compiler
 * throws its code away and makes worse. So ints give way to doubles and longs, the later of those two wins, and a value
 * of any other type is widened or boxed. Readers go by the frame's tags, so code that was compiled earlier stays right.
 */
public class Slot {
    private final String name;
    private final Object valueWhenUnset;

    @CompilationFinal
    private FrameSlotKind primitive = FrameSlotKind.Int;

    private boolean sawDouble;
    private boolean sawLong;

    /** Reading the variable before it has a value gives {@code valueWhenUnset}, or an error if that is null. */
    public Slot(String name, Object valueWhenUnset) {
        this.name = name;
        this.valueWhenUnset = valueWhenUnset;
    }

    public final String name() {
        return name;
    }

    public final Object valueWhenUnset() {
        return valueWhenUnset;
    }

    /** Whether writers should widen ints. After {@code sum = 0}, a loop that adds fractions then sees one type and not two. */
    public final boolean holdsDoubles() {
        return primitive == FrameSlotKind.Double;
    }

    public final void noteDouble() {
        if (CompilerDirectives.inInterpreter() && !sawDouble) {
            sawDouble = true;
            primitive = FrameSlotKind.Double;
        }
    }

    public final void noteLong() {
        if (CompilerDirectives.inInterpreter() && !sawLong) {
            sawLong = true;
            primitive = FrameSlotKind.Long;
        }
    }

    public final void setInt(VirtualFrame frame, int index, int value) {
        if (primitive == FrameSlotKind.Int) {
            frame.setInt(index, value);
        } else if (holdsDoubles()) {
            frame.setDouble(index, value);
        } else {
            frame.setObject(index, value);
        }
    }

    public final void setLong(VirtualFrame frame, int index, long value) {
        if (primitive == FrameSlotKind.Long) {
            frame.setLong(index, value);
        } else {
            frame.setObject(index, value);
        }
    }

    public final void setDouble(VirtualFrame frame, int index, double value) {
        if (holdsDoubles()) {
            frame.setDouble(index, value);
        } else {
            frame.setObject(index, value);
        }
    }

    /** To the compiler, a boolean is an int. */
    public final void setBoolean(VirtualFrame frame, int index, boolean value) {
        if (primitive == FrameSlotKind.Int) {
            frame.setBoolean(index, value);
        } else {
            frame.setObject(index, value);
        }
    }
}
