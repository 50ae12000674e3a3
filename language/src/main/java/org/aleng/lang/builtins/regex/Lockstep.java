package org.aleng.lang.builtins.regex;

import com.oracle.truffle.api.TruffleSafepoint;
import java.util.Arrays;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.text.Characters;

/**
 * The matcher that is always linear (Pike's). It follows all paths through a program at once, a character at a time and
 * in the order in which the {@link Backtracker} would try them. Of the paths that meet at a step only the first goes on.
 *
 * <p>A search may read far past its match before the paths that it would have preferred fail, and finding all matches
 * would then take quadratic time. So the next search starts with those paths, known to be doomed, and drops any that
 * joins one of them.
 */
final class Lockstep {
    private final Program program;
    private final Characters text;
    private final int[] marks;
    private final LocatedNode at;

    /** For each step, the last round in which a path came by. There is a round for each position of each search. */
    private final long[] visits;

    private long round;
    private Paths current;
    private Paths following;
    private final Paths pending;
    private final Paths doomed;
    private int doomedPosition = -1;

    /** Each has a step and its marks, which are null for a doomed one. Paths share their marks, so none is changed. */
    private static final class Paths {
        final Step[] steps;
        final int[][] marks;
        int size;

        Paths(int capacity) {
            steps = new Step[capacity];
            marks = new int[capacity][];
        }

        void add(Step step, int[] itsMarks) {
            steps[size] = step;
            marks[size++] = itsMarks;
        }

        /** The doomed ones come first. */
        boolean hasHope() {
            return size > 0 && marks[size - 1] != null;
        }
    }

    /** The program must have no runs. */
    Lockstep(Program program, Characters text, int[] marks, LocatedNode at) {
        this.program = program;
        this.text = text;
        this.marks = marks;
        this.at = at;
        int size = program.steps.size();
        visits = new long[size];
        current = new Paths(size);
        following = new Paths(size);
        pending = new Paths(size);
        doomed = new Paths(size);
    }

    /** Looks for the first match from a position on, which is not before the last one's end, and leaves its groups in the marks. */
    boolean find(int from) {
        int position = doomedPosition < 0 ? from : doomedPosition;
        current.size = 0;
        round++;
        for (int i = 0; i < doomed.size; i++) {
            follow(doomed.steps[i], null, position, current);
        }
        boolean found = false;
        for (; position <= text.length() && (!found || current.hasHope()); position++) {
            TruffleSafepoint.poll(at);
            if (!found && position >= from) {
                if (current.size == 0) {
                    position = Math.min(Lookahead.skip(program.start.accepts, text, position), text.length());
                    round++;
                }
                start(position);
            }
            found |= advance(position);
        }
        return found;
    }

    private void start(int position) {
        if (program.start.accepts[Lookahead.entry(text, position)]) {
            int[] fresh = new int[marks.length];
            Arrays.fill(fresh, -1);
            fresh[0] = position;
            follow(program.start, fresh, position, current);
        }
    }

    /** Moves the paths over one character. If one has reached a match, it tells so and drops those after it. */
    private boolean advance(int position) {
        Paths paths = current;
        current = following;
        following = paths;
        current.size = 0;
        round++;
        for (int i = 0; i < paths.size; i++) {
            Step step = paths.steps[i];
            if (step.kind == Step.MATCH) {
                System.arraycopy(paths.marks[i], 0, marks, 0, marks.length);
                marks[1] = position;
                // If this match is the last word, then all paths before it will have failed.
                System.arraycopy(paths.steps, 0, doomed.steps, 0, i);
                doomed.size = i;
                doomedPosition = position;
                return true;
            } else if (position < text.length() && step.set.contains(text.at(position))) {
                follow(step.next, paths.marks[i], position + 1, current);
            }
        }
        return false;
    }

    /** Adds the steps that take a character or match, and can be reached from a step without taking one. */
    private void follow(Step from, int[] marksBefore, int position, Paths into) {
        int entry = Lookahead.entry(text, position);
        pending.add(from, marksBefore);
        while (pending.size > 0) {
            Step step = pending.steps[--pending.size];
            int[] path = pending.marks[pending.size];
            for (; visits[step.id] != round && step.accepts[entry]; step = step.next) {
                visits[step.id] = round;
                if (step.kind == Step.FORK) {
                    pending.add(step.other, path);
                } else if (step.kind == Step.MARK) {
                    path = marked(path, step.mark, position);
                } else if (step.kind != Step.ANCHOR) {
                    into.add(step, path);
                    break;
                } else if (!step.anchor.holds(text, position)) {
                    break;
                }
            }
        }
    }

    private int[] marked(int[] path, int mark, int position) {
        if (path == null) {
            return null;
        }
        TruffleSafepoint.poll(at);
        int[] copy = path.clone();
        copy[mark] = position;
        return copy;
    }
}
