package org.aleng.shared.storage;

import com.oracle.truffle.api.frame.Frame;
import org.aleng.shared.calls.Arguments;
import org.aleng.shared.calls.Closure;
import org.aleng.shared.source.Span;

/**
 * Where one function keeps a local variable. Nodes and debuggers both find it through this.
 *
 * @param visibility the text in which a debugger shows it, or null if it has no name in the program
 * @param inCell whether the place holds a {@link Cell} and not the value
 */
public record FrameVariable(Slot slot, Span visibility, Home home, int index, boolean inCell) {
    /** What {@code index} counts. */
    public enum Home {
        FRAME,
        /** A parameter that is never assigned stays where the caller put it. */
        ARGUMENTS,
        CLOSURE
    }

    /** The value, or the cell, as it stands in its place. */
    public Object content(Frame frame) {
        if (home == Home.FRAME) {
            return inCell ? frame.getObject(index) : frame.getValue(index);
        }
        Object[] arguments = frame.getArguments();
        return home == Home.ARGUMENTS ? arguments[index] : ((Closure) arguments[Arguments.CALLEE]).capture(index);
    }

    /** Null if it has no value. */
    public Object get(Frame frame) {
        Object content = content(frame);
        return content instanceof Cell cell ? cell.get() : content;
    }

    /** A closure's copy of a variable that never changes cannot be written, even by a debugger. */
    public boolean isWritable() {
        return inCell || home != Home.CLOSURE;
    }

    public void set(Frame frame, Object value) {
        if (inCell) {
            ((Cell) content(frame)).set(value);
        } else if (home == Home.FRAME) {
            frame.setObject(index, value);
        } else {
            frame.getArguments()[index] = value;
        }
    }
}
