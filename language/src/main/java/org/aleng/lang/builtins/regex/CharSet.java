package org.aleng.lang.builtins.regex;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.aleng.shared.text.Characters;

/**
 * The characters that one place in a pattern accepts. The first 256 are looked up in a table. The others are asked of
 * the JDK when they turn up, so a class such as {@code \p{L}} costs nothing to make and is as new as the JDK's Unicode.
 */
final class CharSet {
    static final CharSet ANY = range(0, Character.MAX_CODE_POINT);

    /** A {@link Lookahead} table, which is exact for the narrow characters. */
    final boolean[] table = new boolean[Lookahead.SIZE];

    private final IntPredicate members;

    private CharSet(IntPredicate members, boolean mayHoldWide) {
        this.members = members;
        for (int code = 0; code < Lookahead.WIDE; code++) {
            table[code] = members.test(code);
        }
        table[Lookahead.WIDE] = mayHoldWide;
    }

    static CharSet where(IntPredicate members) {
        return new CharSet(members, true);
    }

    static CharSet range(int first, int last) {
        return new CharSet(code -> code >= first && code <= last, last >= Lookahead.WIDE);
    }

    /** Each range is its first and last code. They may overlap, and stand in any order. */
    static CharSet union(List<int[]> ranges, Collection<CharSet> sets) {
        int[][] sorted = ranges.toArray(new int[0][]);
        Arrays.sort(sorted, Comparator.comparingInt(range -> range[0]));
        int[] firsts = new int[sorted.length];
        int[] lasts = new int[sorted.length];
        int highest = 0;
        for (int i = 0; i < sorted.length; i++) {
            highest = Math.max(highest, sorted[i][1]);
            // Doubled, so that a search for an odd number always lands between two of them.
            firsts[i] = 2 * sorted[i][0];
            lasts[i] = highest;
        }
        CharSet[] parts = sets.toArray(new CharSet[0]);
        boolean mayHoldWide = highest >= Lookahead.WIDE;
        for (CharSet part : parts) {
            mayHoldWide |= part.table[Lookahead.WIDE];
        }
        return new CharSet(
                code -> {
                    int before = -Arrays.binarySearch(firsts, 2 * code + 1) - 2;
                    boolean found = before >= 0 && code <= lasts[before];
                    for (int i = 0; i < parts.length && !found; i++) {
                        found = parts[i].contains(code);
                    }
                    return found;
                },
                mayHoldWide);
    }

    boolean contains(int code) {
        return code < Lookahead.WIDE ? table[code] : members.test(code);
    }

    /** The first position that holds no member, or the limit. Most of a search is spent here. */
    int skip(Characters text, int from, int limit) {
        int position = from;
        if (text.isNarrow()) {
            byte[] bytes = text.bytes();
            int offset = text.offset();
            while (position < limit && table[bytes[offset + position] & 0xFF]) {
                position++;
            }
        } else {
            while (position < limit && contains(text.at(position))) {
                position++;
            }
        }
        return position;
    }

    CharSet complement() {
        return where(code -> !contains(code));
    }

    CharSet inAnyCase() {
        return where(code -> {
            int other = code;
            do {
                if (contains(other)) {
                    return true;
                }
                other = Cases.next(other);
            } while (other != code);
            return false;
        });
    }
}
