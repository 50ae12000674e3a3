package org.aleng.lang.builtins.regex;

import java.util.Arrays;
import org.aleng.shared.text.Characters;

/**
 * Tables of what may come next in the text if a match is to go on, which spare a search most of its dead ends. A table
 * has an entry for each narrow character, one for all wider ones, and one for the text's end. None is ever changed.
 */
final class Lookahead {
    static final int WIDE = 256;
    static final int END = 257;
    static final int SIZE = 258;

    static final boolean[] NOTHING = new boolean[SIZE];
    static final boolean[] ANYTHING = new boolean[SIZE];
    static final boolean[] TEXT_END = new boolean[SIZE];
    static final boolean[] LINE_END = new boolean[SIZE];

    static {
        Arrays.fill(ANYTHING, true);
        TEXT_END[END] = true;
        LINE_END[END] = true;
        LINE_END['\n'] = true;
    }

    private Lookahead() {}

    /** The entry that stands for a position of a text. */
    static int entry(Characters text, int position) {
        return position < text.length() ? Math.min(text.at(position), WIDE) : END;
    }

    /** The first position from the given one that the table allows, or one past the text's end. */
    static int skip(boolean[] table, Characters text, int from) {
        int length = text.length();
        for (int position = from; position < length; position++) {
            if (table[Math.min(text.at(position), WIDE)]) {
                return position;
            }
        }
        return from <= length && table[END] ? length : length + 1;
    }

    static boolean[] union(boolean[] a, boolean[] b) {
        boolean[] both = new boolean[SIZE];
        for (int i = 0; i < SIZE; i++) {
            both[i] = a[i] || b[i];
        }
        return Arrays.equals(both, a) ? a : Arrays.equals(both, b) ? b : both;
    }

    static boolean overlap(boolean[] a, boolean[] b) {
        for (int i = 0; i < SIZE; i++) {
            if (a[i] && b[i]) {
                return true;
            }
        }
        return false;
    }
}
