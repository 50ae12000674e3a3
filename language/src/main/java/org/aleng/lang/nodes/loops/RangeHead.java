package org.aleng.lang.nodes.loops;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.aleng.lang.numbers.ExactRange;
import org.aleng.shared.assemble.LoopBuilder;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.nodes.control.LoopHead;
import org.aleng.shared.nodes.variables.WriteNode;
import org.aleng.shared.values.Numbers;

/**
 * {@code For i = start .. end step n}. If the start and the step are ints it counts in ints up to a limit, and the
 * compiler sees the counted loop that it knows best. Any other range works each value out as {@code start + k * step}.
 */
public final class RangeHead extends LoopHead {
    /** Bounds and steps up to this size cannot overflow when they are added. */
    private static final int LARGEST = 1 << 30;

    private static final int UNSEEN = 0;
    private static final int VARIES = Integer.MIN_VALUE;

    @Child
    private ExpressionNode start;

    @Child
    private ExpressionNode end;

    @Child
    private ExpressionNode step;

    @Child
    private WriteNode variable;

    private final boolean inclusive;

    /** The next value as an int, or else a {@link Stretch} or an {@link ExactRange}. */
    private final int cursorSlot;

    private final int limitSlot;
    private final int stepSlot;

    /** The one int step that this loop has had, or one of the two marks above. */
    @CompilationFinal
    private int usualStep = UNSEEN;

    @CompilationFinal
    private boolean wentUp;

    @CompilationFinal
    private boolean wentDown;

    @CompilationFinal
    private boolean usedDoubles;

    @CompilationFinal
    private boolean usedExact;

    /** The step may be null. */
    public RangeHead(
            ExpressionNode start,
            ExpressionNode end,
            boolean inclusive,
            ExpressionNode step,
            WriteNode variable,
            LoopBuilder loop) {
        this.start = start;
        this.end = end;
        this.inclusive = inclusive;
        this.step = step;
        this.variable = variable;
        this.cursorSlot = loop.headSlot();
        this.limitSlot = loop.headSlot();
        this.stepSlot = loop.headSlot();
    }

    @Override
    public void start(VirtualFrame frame) {
        Object first = start.execute(frame);
        Object last = end.execute(frame);
        Object given = step == null ? null : step.execute(frame);
        if (first instanceof Integer from && last instanceof Integer to && (step == null || given instanceof Integer)) {
            int by = step != null ? (Integer) given : goesUp(from <= to) ? 1 : -1;
            if (by != 0 && isSmall(from) && isSmall(to) && isSmall(by)) {
                count(frame, from, !inclusive ? to : goesUp(by > 0) ? to + 1 : to - 1, by);
                return;
            }
        }
        if (Numbers.isExact(first) || Numbers.isExact(given)) {
            if (!usedExact) {
                CompilerDirectives.transferToInterpreterAndInvalidate();
                usedExact = true;
            }
            ExactRange exact = ExactRange.of(first, last, given, inclusive, start);
            if (exact != null) {
                frame.setObject(cursorSlot, exact);
                return;
            }
        }
        noteDoubles();
        double from = number(first, "start", start);
        double to = number(last, "end", end);
        startFromDoubles(frame, from, to, step != null ? number(given, "step", step) : from <= to ? 1 : -1);
    }

    private void startFromDoubles(VirtualFrame frame, double from, double to, double by) {
        if (!(by > 0 || by < 0)) {
            throw step.fail(ErrorKind.VALUE, "The step of a range cannot be {}.", by == 0 ? "zero" : "NaN");
        }
        if (Numbers.isInt(from)
                && Numbers.isInt(by)
                && isSmall((int) from)
                && isSmall((int) by)
                && Math.abs(to) < LARGEST) {
            double above = inclusive ? Math.floor(to) + 1 : Math.ceil(to);
            double below = inclusive ? Math.ceil(to) - 1 : Math.floor(to);
            count(frame, (int) from, (int) (by > 0 ? above : below), (int) by);
        } else {
            frame.setObject(cursorSlot, new Stretch(from, to, by));
        }
    }

    private void count(VirtualFrame frame, int from, int limit, int by) {
        frame.setInt(cursorSlot, from);
        frame.setInt(limitSlot, limit);
        frame.setInt(stepSlot, profiled(by));
    }

    @Override
    public boolean hasNext(VirtualFrame frame) {
        if (frame.isInt(cursorSlot)) {
            int cursor = frame.getInt(cursorSlot);
            int limit = frame.getInt(limitSlot);
            return goesUp(profiled(frame.getInt(stepSlot)) > 0) ? cursor < limit : cursor > limit;
        } else if (usedExact && frame.getObject(cursorSlot) instanceof ExactRange exact) {
            return exact.hasNext();
        }
        noteDoubles();
        if (frame.getObject(cursorSlot) instanceof Stretch stretch) {
            return stretch.hasNext(inclusive);
        }
        // On-stack replacement has entered code that was compiled before the first exact range.
        CompilerDirectives.transferToInterpreterAndInvalidate();
        return hasNext(frame);
    }

    @Override
    public void next(VirtualFrame frame) {
        if (frame.isInt(cursorSlot)) {
            int cursor = frame.getInt(cursorSlot);
            frame.setInt(cursorSlot, cursor + profiled(frame.getInt(stepSlot)));
            variable.executeWith(frame, cursor);
        } else if (usedExact && frame.getObject(cursorSlot) instanceof ExactRange exact) {
            variable.executeWith(frame, exact.next(start));
        } else {
            noteDoubles();
            variable.executeWith(frame, (Object) ((Stretch) frame.getObject(cursorSlot)).next());
        }
    }

    /** Checked on each use, as on-stack replacement may enter code that was compiled for another run of the loop. */
    private int profiled(int by) {
        int usual = usualStep;
        if (usual == VARIES) {
            return by;
        } else if (usual == by) {
            return usual;
        }
        CompilerDirectives.transferToInterpreterAndInvalidate();
        usualStep = usual == UNSEEN ? by : VARIES;
        return by;
    }

    private boolean goesUp(boolean up) {
        if (up) {
            if (!wentUp) {
                CompilerDirectives.transferToInterpreterAndInvalidate();
                wentUp = true;
            }
            return true;
        }
        if (!wentDown) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            wentDown = true;
        }
        return false;
    }

    private void noteDoubles() {
        if (!usedDoubles) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            usedDoubles = true;
        }
    }

    private static boolean isSmall(int value) {
        return value > -LARGEST && value < LARGEST;
    }

    private static double number(Object value, String role, LocatedNode at) {
        if (!Numbers.isNumber(value)) {
            throw at.fail(ErrorKind.TYPE, "The {} of a range must be a Number, but this is {type}.", role, value);
        }
        return Numbers.toDouble(value);
    }

    /** A range of doubles. It is an object, as the head's slots must not hold ints in one run and doubles in the next. */
    private static final class Stretch {
        private final double start;
        private final double end;
        private final double step;
        private double passes;
        private double value;

        Stretch(double start, double end, double step) {
            this.start = start;
            this.end = end;
            this.step = step;
            this.value = start;
        }

        boolean hasNext(boolean inclusive) {
            return (inclusive && value == end) || (step > 0 ? value < end : value > end);
        }

        double next() {
            double current = value;
            value = start + ++passes * step;
            return current;
        }
    }
}
