package org.aleng.dialects.lns.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.strings.TruffleString;
import org.aleng.dialects.common.ForeignValues;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.interop.Adoption;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Numbers;

/** Lets a list or map of the host or another language pass for a map, and an object for a context. All else is refused here. */
public final class Foreign {
    private static final InteropLibrary INTEROP = InteropLibrary.getUncached();

    private Foreign() {}

    @TruffleBoundary
    static boolean isCollection(Object value) {
        return INTEROP.hasHashEntries(value) || INTEROP.hasArrayElements(value);
    }

    @TruffleBoundary
    public static Object size(Object collection, LocatedNode at) {
        try {
            boolean isMap = INTEROP.hasHashEntries(collection);
            return Numbers.nearest(isMap ? INTEROP.getHashSize(collection) : INTEROP.getArraySize(collection));
        } catch (InteropException e) {
            throw at.fail(ErrorKind.TYPE, "This map cannot be measured.");
        }
    }

    /** Null if it is absent. */
    @TruffleBoundary
    public static Object entry(Object collection, Object key, LocatedNode at) {
        checkCollection(collection, at);
        Object given = at.language().export(key);
        try {
            if (INTEROP.hasHashEntries(collection)) {
                return Adoption.adopt(at.language(), INTEROP.readHashValueOrDefault(collection, given, Null.VALUE));
            }
            return given instanceof Integer index && INTEROP.isArrayElementReadable(collection, index)
                    ? ForeignValues.item(at.language(), collection, index, at)
                    : null;
        } catch (InteropException e) {
            throw at.fail(ErrorKind.KEY, "The entry {value} of this map cannot be read.", key);
        }
    }

    @TruffleBoundary
    public static void setEntry(Object collection, Object key, Object value, LocatedNode at) {
        checkCollection(collection, at);
        Object given = at.language().export(key);
        try {
            if (given instanceof Integer index && !INTEROP.hasHashEntries(collection)) {
                INTEROP.writeArrayElement(collection, index, at.language().export(value));
            } else {
                INTEROP.writeHashEntry(collection, given, at.language().export(value));
            }
        } catch (InteropException e) {
            throw at.fail(ErrorKind.KEY, "This map does not take {type} at the key {value}.", value, key);
        }
    }

    private static void checkCollection(Object value, LocatedNode at) {
        if (!isCollection(value)) {
            String hint = value instanceof TruffleString
                    ? "Split it into a map of its characters first: text / \"\"."
                    : "Make a map with 'map()'.";
            throw at.fail(ErrorKind.TYPE, "Cannot index {type}, as it is not a map.", value)
                    .hint(hint);
        }
    }

    @TruffleBoundary
    public static Object member(Object object, String name, LocatedNode at) {
        checkObject(object, name, at);
        try {
            return Adoption.adopt(at.language(), INTEROP.readMember(object, name));
        } catch (InteropException e) {
            throw at.fail(ErrorKind.NAME, "The object has no member '{}' that can be read.", name);
        }
    }

    @TruffleBoundary
    public static void setMember(Object object, String name, Object value, LocatedNode at) {
        checkObject(object, name, at);
        try {
            INTEROP.writeMember(object, name, at.language().export(value));
        } catch (InteropException e) {
            throw at.fail(ErrorKind.TYPE, "The object's member '{}' cannot be given {type}.", name, value);
        }
    }

    private static void checkObject(Object value, String name, LocatedNode at) {
        if (value instanceof LnsMap || !INTEROP.hasMembers(value)) {
            throw at.fail(ErrorKind.TYPE, "Cannot reach '{}' in {type}, as it is not a context.", name, value)
                    .hint(value instanceof LnsMap ? "For a map's entry, write [\"" + name + "\"]." : null);
        }
    }
}
