package org.aleng.lang.builtins.json;

import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.Arrays;
import org.aleng.lang.values.AlengList;
import org.aleng.lang.values.AlengMap;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.text.Characters;
import org.aleng.shared.values.Numbers;
import org.aleng.shared.values.Strings;

/** Builds values from a JSON text, with a stack of its own so that no depth is too great. */
final class JsonReader {
    /** A list or an object that is being read. */
    private static final class Level {
        final Level outer;

        /** The nearest key that it stands under. */
        final KeyPath owner;

        /** Null for an object. */
        AlengList list;

        /** The keys so far, whose values wait in the reader's stack from {@link #start} on. */
        KeyPath path;

        int start;

        /** Takes the place of the path once the keys cannot be shared. The next value goes under {@link #key}. */
        AlengMap map;

        TruffleString key;

        Level(Level outer, KeyPath owner) {
            this.outer = outer;
            this.owner = owner;
        }
    }

    private final JsonScanner in;
    private final KeyPath noKeys;
    private final LocatedNode at;
    private Object[] waiting = new Object[16];
    private int top;
    private Level level;

    private JsonReader(Characters text, JsonMemory memory, LocatedNode at) {
        this.in = new JsonScanner(text, memory, at);
        this.noKeys = memory.noKeys;
        this.at = at;
    }

    static Object read(TruffleString text, LocatedNode at) {
        return new JsonReader(Characters.of(text), at.context().state(JsonMemory.class, JsonMemory::new), at).whole();
    }

    private Object whole() {
        if (in.next() == JsonScanner.END) {
            throw in.faults().fault(0, "the text is empty");
        }
        Object value = null;
        for (int steps = 1; value == null || level != null; steps++) {
            value = value == null ? begin() : take(value);
            if (steps % 256 == 0) {
                TruffleSafepoint.poll(at);
            }
        }
        int end = in.position;
        if (in.next() != JsonScanner.END) {
            throw in.position == end && Numbers.isNumber(value)
                    ? in.faults().expected("the end of the text", end)
                    : in.faults().afterEnd(in.position);
        }
        return value;
    }

    /** Gives the value at the position, or opens it and gives null. */
    private Object begin() {
        int first = in.next();
        if (first != '[' && first != '{') {
            return in.scalar(first);
        }
        in.position++;
        if (in.next() == (first == '[' ? ']' : '}')) {
            in.position++;
            return first == '[' ? new AlengList() : AlengMap.empty(at);
        }
        level = new Level(level, level == null ? noKeys : level.path != null ? level.path : level.owner);
        if (first == '[') {
            level.list = new AlengList();
        } else {
            level.path = noKeys;
            level.start = top;
            readKey();
        }
        return null;
    }

    /** Puts a value into what is open. Gives that if it ends here, and else null. */
    private Object take(Object value) {
        Level open = level;
        if (open.list != null) {
            open.list.add(value, at);
        } else if (open.path == null) {
            open.map.put(open.key, value);
        } else {
            waiting = top < waiting.length ? waiting : Arrays.copyOf(waiting, 2 * top);
            waiting[top++] = value;
        }
        int mark = in.next();
        if (mark != ',' && mark != (open.list != null ? ']' : '}')) {
            throw in.faults().expected(open.list != null ? "',' or ']'" : "',' or '}'", in.position);
        }
        in.position++;
        if (mark != ',') {
            level = open.outer;
            return open.list != null ? open.list : open.path == null ? open.map : makeMap(open);
        } else if (open.list == null) {
            readKey();
        }
        return null;
    }

    private AlengMap makeMap(Level open) {
        top = open.start;
        return open.path.makeMap(waiting, open.start, at);
    }

    private void readKey() {
        if (in.next() != '"') {
            throw in.faults().expected("a key in double quotes", in.position);
        }
        KeyPath path = level.path;
        KeyPath likely = path == null ? null : path.equals(noKeys) ? level.owner.likelyInside : path.likelyNext;
        if (likely != null && likely.spelling != null && in.takeString(likely.spelling)) {
            level.path = likely;
        } else {
            readUnexpectedKey(path);
        }
        if (in.next() != ':') {
            throw in.faults().expected("':'", in.position);
        }
        in.position++;
    }

    private void readUnexpectedKey(KeyPath path) {
        int start = in.position;
        level.key = in.string();
        KeyPath longer =
                path == null ? null : path.with(level.key, in.position - start == Strings.length(level.key) + 2);
        if (path != null && longer == null) {
            level.map = makeMap(level);
        } else if (noKeys.equals(path)) {
            level.owner.likelyInside = longer;
        } else if (path != null) {
            path.likelyNext = longer;
        }
        level.path = longer;
    }
}
