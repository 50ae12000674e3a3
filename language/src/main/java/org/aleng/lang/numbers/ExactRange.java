package org.aleng.lang.numbers;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.values.Numbers;

/** The values of a range whose start or step is exact, and so all of them. */
public final class ExactRange {
    private final Object end;
    private final Object step;
    private final double direction;
    private final boolean inclusive;
    private Object value;

    private ExactRange(Object start, Object end, Object step, boolean inclusive) {
        this.value = start;
        this.end = end;
        this.step = step;
        this.direction = Math.signum(Numbers.toDouble(step));
        this.inclusive = inclusive;
    }

    /** Null if the range is one of doubles, or has a fault. The step is null if it is left out. */
    @TruffleBoundary
    public static ExactRange of(Object start, Object end, Object step, boolean inclusive, LocatedNode at) {
        if (!Exact.applies(start, step == null ? 1 : step)
                || !Numbers.isNumber(end)
                || (step != null && Numbers.toDouble(step) == 0)) {
            return null;
        }
        Object by = step != null ? step : Numbers.compare(start, end) <= 0 ? 1 : -1;
        return new ExactRange(ExactOperation.ADD.apply(start, 0, at), end, by, inclusive);
    }

    @TruffleBoundary
    public boolean hasNext() {
        double beyond = Exact.compare(value, end) * direction;
        return inclusive ? beyond <= 0 : beyond < 0;
    }

    public Object next(LocatedNode at) {
        Object current = value;
        value = ExactOperation.ADD.apply(value, step, at);
        return current;
    }
}
