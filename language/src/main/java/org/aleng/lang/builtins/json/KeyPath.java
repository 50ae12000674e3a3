package org.aleng.lang.builtins.json;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.aleng.lang.values.AlengMap;
import org.aleng.lang.values.Records;
import org.aleng.lang.values.Shape;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.text.Characters;
import org.aleng.shared.values.Strings;

/**
 * The keys of a JSON object so far. Data repeats itself, so a path remembers the key that followed it last time. The
 * reader then only compares that with the text, and objects with the same keys share them.
 */
final class KeyPath {
    private static final int LONGEST_KEY = 100;
    private static final int MOST_BRANCHES = 100;
    private static final int MOST_PATHS = 5000;

    private final KeyPath root;
    private final KeyPath before;
    private final int length;
    private final Map<TruffleString, KeyPath> branches = new HashMap<>(2);
    private int pathCount;
    private Records records;

    final TruffleString key;

    /** The key as a text would spell it, or null if that takes an escape. */
    final Characters spelling;

    KeyPath likelyNext;

    /** The likely first key of an object that stands in this key's value. */
    KeyPath likelyInside;

    /** The path of no keys. */
    KeyPath() {
        this(null, Strings.EMPTY, false);
    }

    private KeyPath(KeyPath before, TruffleString key, boolean plain) {
        this.root = before == null ? this : before.root;
        this.before = before;
        this.length = before == null ? 0 : before.length + 1;
        this.key = key;
        this.spelling = plain ? Characters.of(key) : null;
    }

    /** Null if the keys look like data themselves, such as ids, and are not worth remembering. */
    KeyPath with(TruffleString next, boolean plain) {
        KeyPath path = branches.get(next);
        if (path == null
                && Strings.length(next) <= LONGEST_KEY
                && branches.size() < MOST_BRANCHES
                && length < Shape.MOST_FIELDS_OF_DATA
                && root.pathCount < MOST_PATHS) {
            root.pathCount++;
            path = new KeyPath(this, next, plain);
            branches.put(next, path);
        }
        return path;
    }

    AlengMap makeMap(Object[] values, int from, LocatedNode at) {
        if (records == null) {
            TruffleString[] keys = new TruffleString[length];
            for (KeyPath path = this; path.length > 0; path = path.before) {
                keys[path.length - 1] = path.key;
            }
            records = new Records(Arrays.asList(keys), at);
        }
        return records.make(values, from);
    }
}
