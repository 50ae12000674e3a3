package org.aleng.lang.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.strings.TruffleString;
import java.math.BigInteger;
import java.util.Arrays;
import org.aleng.lang.AlengLanguage;
import org.aleng.lang.numbers.Exact;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.source.Suggestions;
import org.aleng.shared.storage.Namespace;
import org.aleng.shared.values.BigInt;
import org.aleng.shared.values.Numbers;
import org.aleng.shared.values.Strings;

/** What may be a map's key, and when two keys are one: numbers by their value, and lists and bytes by their content. */
public final class MapKeys {
    /** This also ends the look into a list that holds itself. */
    private static final int DEEPEST = 100;

    private static final int LONG_TEXT = 32;
    private static final int SPREAD = 0x9E3779B1;

    private MapKeys() {}

    /** The key for a value, or null if it cannot be one. A whole number is the same key however it was held. */
    public static Object tryKey(Object value) {
        if (value instanceof Double number) {
            return number.isNaN() ? null : Numbers.narrow(number);
        }
        return value instanceof TruffleString || value instanceof Integer || value instanceof Boolean
                ? value
                : tryRareKey(value);
    }

    @TruffleBoundary
    private static Object tryRareKey(Object value) {
        Object own = Foreign.isList(value) ? Foreign.toList(value, null) : value;
        return faultIn(own, 0) == null ? own : null;
    }

    public static Object key(Object value, LocatedNode at) {
        Object key = tryKey(value);
        if (key == null) {
            at.expectFailure();
            throw refuse(value, at);
        }
        return key;
    }

    /** The part of a value that keeps it from being a key, or null. */
    private static Object faultIn(Object value, int depth) {
        if (!(value instanceof AlengList list) || depth == DEEPEST) {
            boolean fits = value instanceof TruffleString
                    || value instanceof Boolean
                    || value instanceof Bytes
                    || (Numbers.isNumber(value) && !(value instanceof Double real && real.isNaN()));
            return fits ? null : value;
        }
        TruffleSafepoint.poll(null);
        Object fault = null;
        for (int i = 0; fault == null && list.ints == null && i < list.size; i++) {
            fault = faultIn(list.get(i), depth + 1);
        }
        return fault;
    }

    @TruffleBoundary
    private static ScriptError refuse(Object value, LocatedNode at) {
        Object fault = faultIn(Foreign.isList(value) ? Foreign.toList(value, at) : value, 0);
        if (fault instanceof Double) {
            return at.fail(ErrorKind.VALUE, "NaN cannot be a key of a map.");
        } else if (fault instanceof AlengList) {
            return at.fail(
                    ErrorKind.VALUE, "A list cannot be a key if it holds itself, or nests more than {} deep.", DEEPEST);
        }
        return at.fail(
                ErrorKind.TYPE,
                "A key must be a String, a Number, a Boolean, Bytes or a List of those, but this {} {type}.",
                fault == value ? "is" : "holds",
                fault);
    }

    /** The key itself, or a copy of it that shares no list with it. */
    static Object apart(Object key) {
        if (!(key instanceof AlengList list)) {
            return key;
        }
        TruffleSafepoint.poll(null);
        AlengList copy = Lists.slice(list, 0, list.size);
        for (int i = 0; copy.objects != null && i < copy.size; i++) {
            copy.objects[i] = apart(copy.objects[i]);
        }
        return copy;
    }

    static int hash(Object key) {
        if (key instanceof TruffleString) {
            return key.hashCode();
        } else if (key instanceof AlengList list) {
            int hash = list.size;
            for (int i = 0; i < list.size; i++) {
                hash = hash * SPREAD + (list.ints != null ? list.ints[i] : hashOfItem(list.get(i)));
            }
            return hash;
        } else if (Exact.isSmall(key)) {
            return hash(Exact.low(key));
        } else if (Numbers.isExact(key)
                || (key instanceof Double real && Math.rint(real) == real && !real.isInfinite())) {
            BigInteger whole = BigInt.widen(key);
            return whole.bitLength() < Long.SIZE ? hash(whole.longValue()) : whole.hashCode();
        }
        return key.hashCode();
    }

    /** Hashing a string that was joined lazily makes all of it, which a memory limit must see. */
    private static int hashOfItem(Object item) {
        if (item instanceof TruffleString text && Strings.length(text) > LONG_TEXT) {
            TruffleSafepoint.poll(null);
        }
        return hash(item);
    }

    private static int hash(long whole) {
        return (int) whole + (int) ((whole - (int) whole) >> 32) * SPREAD;
    }

    static boolean areEqual(Object a, Object b) {
        if (!(a instanceof AlengList first && b instanceof AlengList second)) {
            return Equality.same(a, b);
        } else if (first.ints != null && second.ints != null) {
            return Arrays.equals(first.ints, 0, first.size, second.ints, 0, second.size);
        }
        boolean equal = first.size == second.size;
        for (int i = 0; equal && i < first.size; i++) {
            equal = areEqual(first.get(i), second.get(i));
        }
        return equal;
    }

    /** The error for a key, field or member that an object lacks. */
    @TruffleBoundary
    public static ScriptError missing(Object object, Object key, LocatedNode at) {
        AlengLanguage language = AlengLanguage.get(at);
        ScriptError error;
        if (object instanceof Instance instance) {
            error = at.fail(ErrorKind.KEY, "This {} has no field or method '{}'.", instance.type.name(), key);
        } else if (object instanceof Namespace module) {
            error = at.fail(ErrorKind.KEY, "The module '{}' has no member '{}'.", module.name(), key);
        } else if (AlengType.nameOf(object).equals("Map")) {
            error = at.fail(ErrorKind.KEY, "The map has no key {value}.", key);
        } else {
            error = at.fail(ErrorKind.KEY, "This {} has no member '{}'.", AlengType.nameOf(object), key);
        }
        return error.hintLazily(() -> {
            String method = object instanceof AlengMap && key instanceof TruffleString name
                    ? language.hintForKey(Strings.toJava(name))
                    : null;
            return method != null ? method : advise(object, key);
        });
    }

    private static String advise(Object object, Object key) {
        String similar = key instanceof TruffleString name
                ? Suggestions.didYouMean(Strings.toJava(name), Foreign.memberNames(object))
                : null;
        if (similar != null) {
            return similar;
        }
        return !(object instanceof AlengMap)
                ? Foreign.accessHint(object)
                : "'Has(map, key)' tests for a key, and 'Get(map, key, default)' does without.";
    }
}
