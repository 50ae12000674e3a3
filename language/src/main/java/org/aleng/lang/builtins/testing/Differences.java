package org.aleng.lang.builtins.testing;

import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleng.lang.values.AlengList;
import org.aleng.lang.values.Equality;
import org.aleng.lang.values.Instance;
import org.aleng.lang.values.Printer;
import org.aleng.lang.values.ShapedObject;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.values.Strings;

/** Tells where two large values differ, which nobody could see from their printed forms. */
final class Differences {
    private static final int MOST = 5;
    private static final int LONGEST_SHOWN = 60;

    /** Two parts at one place in the values. One is null if only the other value has that key or item. */
    private record Place(Place outer, String step, Object actual, Object expected) {}

    private final LocatedNode at;
    private final List<String> found = new ArrayList<>();
    private final Deque<Iterator<Place>> pending = new ArrayDeque<>();
    private final Set<Object> seen = new HashSet<>();

    private Differences(LocatedNode at) {
        this.at = at;
    }

    /** The first few differences in the order of the values, a phrase for each. */
    static List<String> between(Object actual, Object expected, LocatedNode at) {
        Differences differences = new Differences(at);
        differences.walk(new Place(null, "", actual, expected));
        return differences.found;
    }

    private void walk(Place whole) {
        compare(whole);
        while (!pending.isEmpty() && found.size() <= MOST) {
            TruffleSafepoint.poll(at);
            if (pending.peek().hasNext()) {
                compare(pending.peek().next());
            } else {
                pending.pop();
            }
        }
        if (found.size() > MOST) {
            found.set(MOST, "and in more places");
        }
    }

    private void compare(Place place) {
        if (place.actual == null) {
            note(place, show(place.expected) + " is missing");
        } else if (place.expected == null) {
            note(place, show(place.actual) + " is not expected");
        } else if (place.actual instanceof AlengList actual && place.expected instanceof AlengList expected) {
            if (isNew(place)) {
                compareLists(place, actual, expected);
            }
        } else if (place.actual instanceof ShapedObject actual
                && place.expected instanceof ShapedObject expected
                && classOf(actual) == classOf(expected)) {
            if (isNew(place)) {
                compareEntries(place, actual, expected);
            }
        } else if (!Equality.deep(place.actual, place.expected, at)) {
            compareWhole(place);
        }
    }

    private boolean isNew(Place place) {
        return place.actual != place.expected && seen.add(List.of(place.actual, place.expected));
    }

    private static Object classOf(ShapedObject object) {
        return object instanceof Instance instance ? instance.type : null;
    }

    /** An item too many or too few shifts all that follow, so those that match from the end are left out. */
    private void compareLists(Place place, AlengList actual, AlengList expected) {
        int same = 0;
        if (actual.size != expected.size) {
            note(place, "expected a length of " + expected.size + ", but got " + actual.size);
            while (same < Math.min(actual.size, expected.size)
                    && Equality.deep(actual.get(actual.size - 1 - same), expected.get(expected.size - 1 - same), at)) {
                TruffleSafepoint.poll(at);
                same++;
            }
        }
        int tail = same;
        pending.push(IntStream.range(0, Math.max(actual.size, expected.size) - tail)
                .mapToObj(i -> new Place(
                        place,
                        "[" + i + "]",
                        i < actual.size - tail ? actual.get(i) : null,
                        i < expected.size - tail ? expected.get(i) : null))
                .iterator());
    }

    private void compareEntries(Place place, ShapedObject actual, ShapedObject expected) {
        pending.push(Stream.concat(
                        expected.keys().stream(), actual.keys().stream().filter(key -> expected.get(key) == null))
                .map(key -> new Place(
                        place,
                        actual instanceof Instance ? "." + Printer.print(key, at) : "[" + show(key) + "]",
                        actual.get(key),
                        expected.get(key)))
                .iterator());
    }

    private void compareWhole(Place place) {
        boolean areTexts = place.actual instanceof TruffleString && place.expected instanceof TruffleString;
        int[] actual = codePoints(place.actual, areTexts);
        int[] expected = codePoints(place.expected, areTexts);
        int first = Math.max(0, Arrays.mismatch(actual, expected));
        boolean isLong = Math.max(actual.length, expected.length) > LONGEST_SHOWN;
        String position = areTexts && isLong ? position(expected, first) : "";
        note(
                place,
                position + "expected " + around(expected, first, areTexts) + ", but got "
                        + around(actual, first, areTexts));
    }

    private int[] codePoints(Object value, boolean asText) {
        return (asText ? Printer.print(value, at) : Printer.quote(value, at))
                .codePoints()
                .toArray();
    }

    private static String position(int[] text, int index) {
        long line =
                1 + Arrays.stream(text, 0, index).filter(code -> code == '\n').count();
        return "from index " + index + (line > 1 ? ", in line " + line : "") + ", ";
    }

    private static String around(int[] text, int index, boolean quoted) {
        int start = text.length <= LONGEST_SHOWN ? 0 : Math.max(0, index - LONGEST_SHOWN / 2);
        int end = Math.min(text.length, start + LONGEST_SHOWN);
        String part = new String(text, start, end - start);
        return (start > 0 ? "..." : "") + (quoted ? Strings.quote(part) : part) + (end < text.length ? "..." : "");
    }

    private String show(Object value) {
        return around(codePoints(value, false), 0, false);
    }

    private void note(Place place, String difference) {
        Deque<String> steps = new ArrayDeque<>();
        for (Place part = place; part != null; part = part.outer) {
            steps.push(part.step);
        }
        int[] path = String.join("", steps).codePoints().toArray();
        found.add(path.length == 0 ? difference : "at " + around(path, path.length, false) + ": " + difference);
    }
}
