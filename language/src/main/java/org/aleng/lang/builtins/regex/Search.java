package org.aleng.lang.builtins.regex;

import com.oracle.truffle.api.strings.TruffleString;
import org.aleng.lang.values.AlengMap;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.text.Characters;
import org.aleng.shared.text.TextBuilder;
import org.aleng.shared.values.Null;

/**
 * A walk over the matches of a pattern in a text. It starts with the {@link Backtracker}, and if that gives up, goes on
 * with {@link Lockstep}. Both find the same matches, so the whole walk is linear and nearly always fast.
 *
 * <p>No library would do. The JDK's engine overflows the stack and fills groups in loops otherwise than RE2, and RE2/J
 * takes ten times as long and has old Unicode tables.
 */
final class Search {
    /** Added to the pattern's size, for the work that the backtracker may do for each character. */
    private static final int ALLOWANCE = 16;

    final CompiledPattern pattern;
    final Characters text;
    private final LocatedNode at;

    /** The start and the end of each group, or -1. */
    private final int[] marks;

    private final Backtracker backtracker;
    private Lockstep lockstep;
    private int from;

    Search(TruffleString pattern, TruffleString text, LocatedNode at) {
        this.pattern = Patterns.compile(pattern, at);
        this.text = Characters.of(text);
        this.at = at;
        this.marks = new int[2 * this.pattern.groupCount + 2];
        long budget = (this.text.length() + 1L) * (this.pattern.size + ALLOWANCE);
        this.backtracker = new Backtracker(this.pattern.withRuns, this.text, marks, budget, at);
    }

    /** Moves to the next match, if there is one. */
    boolean next() {
        if (from > text.length() || !find()) {
            return false;
        }
        from = start() == end() ? end() + 1 : end();
        return true;
    }

    private boolean find() {
        if (lockstep == null) {
            if (!pattern.withRuns.hasIdleLoop) {
                boolean found = backtracker.find(from);
                if (!backtracker.gaveUp()) {
                    return found;
                }
            }
            lockstep = new Lockstep(pattern.withoutRuns(), text, marks, at);
        }
        return lockstep.find(from);
    }

    int start() {
        return marks[0];
    }

    int end() {
        return marks[1];
    }

    /** A string, or {@link Null} for a group that took no part in the match. */
    Object group(int number) {
        return marks[2 * number] < 0 ? Null.VALUE : text.slice(marks[2 * number], marks[2 * number + 1]);
    }

    void appendGroup(int number, TextBuilder out) {
        if (marks[2 * number] >= 0) {
            out.append(text, marks[2 * number], marks[2 * number + 1]);
        }
    }

    /** The match as a script sees it. */
    AlengMap groups() {
        int count = pattern.groupCount + 1;
        Object[] values = new Object[count + pattern.named.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = i < count ? group(i) : values[pattern.named[i - count]];
        }
        return pattern.matches.make(values);
    }
}
