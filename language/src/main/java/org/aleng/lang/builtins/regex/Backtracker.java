package org.aleng.lang.builtins.regex;

import com.oracle.truffle.api.TruffleSafepoint;
import java.util.Arrays;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.text.Characters;

/**
 * The fast matcher, which follows one path through a program and goes back when that fails. On some patterns that takes
 * exponential time, so it has a budget in proportion to the text, and gives up when that or its stack is used up.
 */
final class Backtracker {
    private static final int WORK_BETWEEN_POLLS = 1 << 16;
    private static final int LARGEST_STACK = 3 << 18;
    private static final int[] NO_STACK = {};

    private final Program program;
    private final Characters text;
    private final int[] marks;
    private final LocatedNode at;

    /** The work that is left after the fuel, which is what may be done before the next poll. */
    private long budget;

    private int fuel;
    private boolean gaveUp;

    /** Three numbers for each thing to come back to: a step's id, a position, and for a run the bound of its end. */
    private int[] stack = NO_STACK;

    private int top;

    /** The budget is for all the searches in this text together. */
    Backtracker(Program program, Characters text, int[] marks, long budget, LocatedNode at) {
        this.program = program;
        this.text = text;
        this.marks = marks;
        this.fuel = (int) Math.min(budget, WORK_BETWEEN_POLLS);
        this.budget = budget - fuel;
        this.at = at;
    }

    /** Whether the last search ended without an answer. */
    boolean gaveUp() {
        return gaveUp;
    }

    /** Looks for the first match from a position on, and leaves its groups in the marks. */
    boolean find(int from) {
        Step first = program.start;
        while (first.kind == Step.MARK) {
            first = first.next;
        }
        if (first.anchor == Anchor.TEXT_START) {
            return from == 0 && matchesAt(0);
        }
        for (int start = from; !gaveUp; start++) {
            start = Lookahead.skip(first.accepts, text, start);
            if (start > text.length()) {
                break;
            } else if (matchesAt(start)) {
                return true;
            } else if (first.kind == Step.RUN && first.most == Term.UNBOUNDED) {
                // A later start within the same run could only try the same ends again.
                start = endOfRun(first.set, start, text.length());
            }
        }
        return false;
    }

    private boolean matchesAt(int start) {
        Arrays.fill(marks, -1);
        top = 0;
        Step step = program.start;
        int position = start;
        while (--fuel >= 0 || refuel()) {
            switch (step.kind) {
                case Step.ONE ->
                    position = position < text.length() && step.set.contains(text.at(position)) ? position + 1 : -1;
                case Step.RUN -> position = run(step, position);
                case Step.FORK -> {
                    int entry = Lookahead.entry(text, position);
                    if (!step.next.accepts[entry]) {
                        step = step.other;
                        continue;
                    } else if (step.other.accepts[entry]) {
                        push(step, position, 0);
                    }
                }
                case Step.MARK -> {
                    if (top > 0) {
                        push(step, marks[step.mark], 0);
                    }
                    marks[step.mark] = position;
                }
                case Step.ANCHOR -> position = step.anchor.holds(text, position) ? position : -1;
                default -> {
                    marks[0] = start;
                    marks[1] = position;
                    return true;
                }
            }
            step = step.next;
            while (position < 0) {
                if (top == 0 || (fuel < 0 && !refuel())) {
                    return false;
                }
                top -= 3;
                Step left = program.steps.get(stack[top]);
                if (left.kind == Step.MARK) {
                    marks[left.mark] = stack[top + 1];
                } else if (left.kind == Step.FORK) {
                    position = stack[top + 1];
                    step = left.other;
                } else {
                    position = left.greedy
                            ? shorten(left, stack[top + 1], stack[top + 2])
                            : lengthen(left, stack[top + 1], stack[top + 2]);
                    step = left.next;
                }
            }
        }
        return false;
    }

    /** Gives the first end to try, or -1. So do the two methods that resume a run. */
    private int run(Step run, int start) {
        int shortest = start + run.least;
        int longest = start + Math.min(run.most, text.length() - start);
        int end = endOfRun(run.set, start, run.greedy ? longest : Math.min(shortest, longest));
        if (end < shortest) {
            return -1;
        } else if (!run.isAmbiguous) {
            return end;
        }
        return run.greedy ? shorten(run, end, shortest) : lengthen(run, end, longest);
    }

    private int endOfRun(CharSet set, int start, int limit) {
        int end = set.skip(text, start, limit);
        fuel -= end - start;
        return end;
    }

    private int shorten(Step run, int from, int shortest) {
        for (int end = from; end >= shortest; end--) {
            if (run.next.accepts[Lookahead.entry(text, end)]) {
                if (end > shortest) {
                    push(run, end - 1, shortest);
                }
                return end;
            }
        }
        return -1;
    }

    private int lengthen(Step run, int from, int longest) {
        for (int end = from; ; end++) {
            boolean canGrow = end < longest && run.set.contains(text.at(end));
            boolean fits = run.next.accepts[Lookahead.entry(text, end)];
            if (fits && canGrow) {
                push(run, end + 1, longest);
            }
            if (fits || !canGrow) {
                fuel -= end - from;
                return fits ? end : -1;
            }
        }
    }

    private void push(Step step, int position, int bound) {
        if (top == stack.length) {
            stack = Arrays.copyOf(stack, Math.max(24, 2 * top));
            if (top >= LARGEST_STACK) {
                budget = 0;
                fuel = 0;
            }
        }
        stack[top] = step.id;
        stack[top + 1] = position;
        stack[top + 2] = bound;
        top += 3;
    }

    private boolean refuel() {
        TruffleSafepoint.poll(at);
        budget += fuel;
        gaveUp = budget < 0;
        fuel = (int) Math.min(budget, WORK_BETWEEN_POLLS);
        budget -= fuel;
        return !gaveUp;
    }
}
