package org.aleng.lang.builtins.json;

import com.oracle.truffle.api.strings.TruffleString;
import org.aleng.shared.text.Characters;

/** What a context's reading of JSON keeps from one text to the next, so that its records share keys and short values. */
final class JsonMemory {
    static final int LONGEST_SHARED = 24;
    private static final int SHARED = 1024;

    final KeyPath noKeys = new KeyPath();

    private final int[] hashes = new int[SHARED];
    private final Characters[] strings = new Characters[SHARED];

    /** The string of some characters, which is the one made before if they came up lately. */
    TruffleString share(Characters text, int from, int to, int hash) {
        int place = (hash ^ hash >>> 10) & (SHARED - 1);
        if (hashes[place] != hash) {
            // Most strings never come again, so one is kept only when it has.
            hashes[place] = hash;
            strings[place] = null;
            return text.slice(from, to);
        }
        Characters known = strings[place];
        if (known == null || known.length() != to - from || !text.holds(known, from)) {
            known = Characters.of(text.slice(from, to));
            strings[place] = known;
        }
        return known.text();
    }
}
