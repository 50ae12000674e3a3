package org.aleng.lang.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.strings.TruffleString;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.source.Suggestions;
import org.aleng.shared.storage.Namespace;
import org.aleng.shared.values.Numbers;
import org.aleng.shared.values.Strings;

/** The rule for what may be a map's key, and the one form that each key has inside a map. */
public final class MapKeys {
    private MapKeys() {}

    /** The key for a value, or null if it cannot be one. A whole number is the same key however it was held. */
    public static Object tryKey(Object value) {
        if (value instanceof Double number) {
            return number.isNaN() ? null : Numbers.narrow(number);
        }
        return value instanceof TruffleString || value instanceof Integer || value instanceof Boolean ? value : null;
    }

    public static Object key(Object value, LocatedNode at) {
        Object key = tryKey(value);
        if (key != null) {
            return key;
        } else if (value instanceof Double) {
            throw at.fail(ErrorKind.VALUE, "NaN cannot be a key of a map.");
        }
        throw at.fail(ErrorKind.TYPE, "A key must be a String, a Number or a Boolean, but this is {type}.", value);
    }

    /** The error for a key, field or member that an object lacks. */
    @TruffleBoundary
    public static ScriptError missing(Object object, Object key, LocatedNode at) {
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
        return error.hintLazily(() -> advise(object, key));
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
