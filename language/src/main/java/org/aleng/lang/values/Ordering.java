package org.aleng.lang.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.strings.TruffleString;
import org.aleng.lang.AlengLanguage;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.text.Characters;
import org.aleng.shared.values.Numbers;
import org.aleng.shared.values.Strings;

/** The order of {@code Sort}, {@code Min}, {@code Max} and heaps: numbers with NaN last, strings, and lists item by item. */
public final class Ordering {
    /** The kind of keys whose ranks say nothing about one another. */
    static final int MIXED = -1;

    private static final int DEEPEST = 200;

    private Ordering() {}

    /** The user is the function that needs the order. */
    public static void check(Object key, String user, LocatedNode at) {
        if (!(Numbers.isNumber(key) || key instanceof TruffleString || isList(key))) {
            throw fault(at, "'{}' cannot order by {type}.", user, key);
        }
    }

    /** Below zero if the first comes first. The node may be null. */
    public static int compare(Object a, Object b, String user, LocatedNode at) {
        if (a instanceof Integer first && b instanceof Integer second) {
            return Integer.compare(first, second);
        } else if (Numbers.isPlain(a) && Numbers.isPlain(b)) {
            // Adding zero makes the two zeros one.
            return Double.compare(Numbers.plainToDouble(a) + 0.0, Numbers.plainToDouble(b) + 0.0);
        }
        return compare(a, b, 0, user, at);
    }

    @TruffleBoundary
    private static int compare(Object a, Object b, int depth, String user, LocatedNode at) {
        if (a instanceof TruffleString first && b instanceof TruffleString second) {
            return Strings.compare(first, second);
        } else if (a instanceof AlengList first && b instanceof AlengList second) {
            return compareLists(first, second, depth, user, at);
        } else if (Numbers.isNumber(a) && Numbers.isNumber(b)) {
            double difference = Numbers.compare(a, b);
            return Double.isNaN(difference)
                    ? Double.compare(Numbers.toDouble(a), Numbers.toDouble(b))
                    : (int) Math.signum(difference);
        } else if (isList(a) && isList(b)) {
            return compareLists(own(a, at), own(b, at), depth, user, at);
        }
        throw fault(at, "'{}' cannot compare {type} with {type}.", user, a, b);
    }

    private static boolean isList(Object key) {
        return key instanceof AlengList || Foreign.isList(key);
    }

    private static AlengList own(Object list, LocatedNode at) {
        return list instanceof AlengList own ? own : Foreign.toList(list, at);
    }

    private static int compareLists(AlengList a, AlengList b, int depth, String user, LocatedNode at) {
        if (a.ints != null && b.ints != null) {
            for (int i = 0; i < a.size && i < b.size; i++) {
                if (a.ints[i] != b.ints[i]) {
                    return Integer.compare(a.ints[i], b.ints[i]);
                }
            }
            return Integer.compare(a.size, b.size);
        } else if (depth == DEEPEST) {
            throw ScriptError.recursion(AlengLanguage.get(at), at);
        }
        for (int i = 0; i < a.size && i < b.size; i++) {
            TruffleSafepoint.poll(at);
            Object first = a.get(i);
            Object second = b.get(i);
            int order = first == second ? 0 : compare(first, second, depth + 1, user, at);
            if (order != 0) {
                return order;
            }
        }
        return Integer.compare(a.size, b.size);
    }

    /** Keys of one kind start with the same type, inside as many lists. Only their ranks can be compared. */
    static int kindOf(Object key) {
        Object first = key instanceof AlengList list && list.size > 0 ? list.get(0) : key;
        int inList = key instanceof AlengList ? 2 : 0;
        return first instanceof TruffleString ? inList + 1 : Numbers.isNumber(first) ? inList : MIXED;
    }

    /** Bits that, read without a sign, are never against the order of the keys. Different keys may get the same. */
    static long rank(Object key) {
        Object first = key instanceof AlengList list && list.size > 0 ? list.get(0) : key;
        return first instanceof TruffleString text
                ? rank(Characters.of(text))
                : Numbers.isNumber(first) ? rank(Numbers.toDouble(first)) : 0;
    }

    static long rank(double number) {
        long bits = Double.doubleToLongBits(number + 0.0);
        return bits < 0 ? ~bits : bits | Long.MIN_VALUE;
    }

    /** The first eight characters, up to one that does not fit a byte. */
    private static long rank(Characters text) {
        long rank = 0;
        int code = 0;
        for (int i = 0; i < Long.BYTES; i++) {
            code = code == 0xFF ? code : i < text.length() ? Math.min(text.at(i), 0xFF) : 0;
            rank = rank << Byte.SIZE | code;
        }
        return rank;
    }

    private static ScriptError fault(LocatedNode at, String template, Object... arguments) {
        if (at != null) {
            at.expectFailure();
        }
        return ScriptError.of(AlengLanguage.get(at), at, ErrorKind.TYPE, template, arguments)
                .hint(
                        "Sort all numbers, all strings or all lists of those, or pass a function that gives such a key for each item.");
    }
}
