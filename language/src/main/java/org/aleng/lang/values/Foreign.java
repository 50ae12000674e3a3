package org.aleng.lang.values;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.StopIterationException;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import com.oracle.truffle.api.nodes.EncapsulatingNodeReference;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.ArrayList;
import java.util.List;
import org.aleng.lang.AlengLanguage;
import org.aleng.shared.calls.Callable;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.errors.RethrowRootNode;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.interop.Adoption;
import org.aleng.shared.storage.Namespace;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Numbers;
import org.aleng.shared.values.Strings;

/**
 * Values of the host and of other languages, used as Aleng's own are: an array as a list, a hash or an object with
 * members as a map, and a Java object as an instance. A module is an object with members too. Keys and values that
 * pass through here are in Aleng's forms.
 */
public final class Foreign {
    private static final InteropLibrary INTEROP = InteropLibrary.getUncached();

    private Foreign() {}

    /** Something that Truffle's messages may refuse. */
    interface Access<T> {
        T run() throws InteropException;
    }

    static <T> T attempt(Object object, String verb, LocatedNode at, Access<T> access) {
        // An exception from the other side takes its place in the script from here.
        EncapsulatingNodeReference caller = EncapsulatingNodeReference.getCurrent();
        Node outer = caller.set(at);
        try {
            return access.run();
        } catch (InteropException e) {
            String reason = e instanceof UnsupportedTypeException ? e.getMessage() : null;
            throw ScriptError.of(
                            AlengLanguage.get(at),
                            at,
                            ErrorKind.TYPE,
                            "This {} cannot be {} in this way.",
                            typeName(object),
                            verb)
                    .hint(reason);
        } catch (AbstractTruffleException e) {
            throw at == null || e.getLocation() != null ? e : RethrowRootNode.from(at, e);
        } finally {
            caller.set(outer);
        }
    }

    private static Object adopt(Object value) {
        return Adoption.adopt(AlengLanguage.get(null), value);
    }

    private static Object export(Object value) {
        return AlengLanguage.get(null).export(value);
    }

    public static boolean is(Object value) {
        return value instanceof TruffleObject
                && !(value instanceof ShapedObject
                        || value instanceof AlengList
                        || value == Null.VALUE
                        || value instanceof Callable
                        || value instanceof ScriptError
                        || value instanceof Sequence
                        || value instanceof BuiltinObject
                        || Numbers.isExact(value));
    }

    @TruffleBoundary
    public static boolean isList(Object value) {
        return is(value) && INTEROP.hasArrayElements(value);
    }

    @TruffleBoundary
    public static boolean isMap(Object value) {
        return is(value)
                && !isList(value)
                && (isHash(value) || (INTEROP.hasMembers(value) && !isFunction(value) && !isJavaObject(value)));
    }

    /** Were it a map, a Java list that the host has not opened to scripts would pass for an empty one. */
    @TruffleBoundary
    public static boolean isJavaObject(Object value) {
        return is(value)
                && !isList(value)
                && !isHash(value)
                && AlengLanguage.get(null).context(null).env().isHostObject(value);
    }

    /** Advice for a value that refuses some use, or null if the host's choice cannot be the cause. */
    @TruffleBoundary
    public static String accessHint(Object value) {
        return isJavaObject(value)
                ? "The host chooses what a script may use of a Java object, with allowHostAccess."
                : null;
    }

    @TruffleBoundary
    public static boolean isClass(Object value) {
        return is(value) && INTEROP.isMetaObject(value);
    }

    /** The type is one for which {@link #isClass} holds. */
    @TruffleBoundary
    public static boolean isInstance(Object value, Object type, LocatedNode at) {
        return attempt(type, "tested", at, () -> INTEROP.isMetaInstance(type, export(value)));
    }

    /** Whether it is nothing but a map, unlike a module or an object of some class. */
    @TruffleBoundary
    public static boolean isPlainMap(Object value) {
        return isMap(value) && AlengType.nameOf(value).equals("Map");
    }

    @TruffleBoundary
    public static boolean isFunction(Object value) {
        return is(value) && (INTEROP.isExecutable(value) || INTEROP.isInstantiable(value));
    }

    private static boolean isHash(Object value) {
        return INTEROP.hasHashEntries(value);
    }

    @TruffleBoundary
    public static boolean areIdentical(Object a, Object b) {
        return INTEROP.isIdentical(a, b, INTEROP);
    }

    /** An empty collection is false, as Aleng's own are. */
    @TruffleBoundary
    public static boolean isTrue(Object value, LocatedNode at) {
        return !(isList(value) || isHash(value)) || length(value, at) > 0;
    }

    static String typeName(Object value) {
        if (isList(value) || isHash(value)) {
            return isList(value) ? "List" : "Map";
        } else if (INTEROP.isExecutable(value)) {
            return "Function";
        }
        try {
            String name = INTEROP.hasMetaObject(value)
                    ? INTEROP.asString(INTEROP.getMetaSimpleName(INTEROP.getMetaObject(value)))
                    : "";
            // What JavaScript calls a plain object is what Aleng calls a map.
            boolean plain = name.isEmpty() || name.equals("Object");
            return !plain ? name : isMap(value) ? "Map" : "Object";
        } catch (UnsupportedMessageException e) {
            throw CompilerDirectives.shouldNotReachHere(e);
        }
    }

    static String display(Object value, boolean runsCode, LocatedNode at) {
        return attempt(value, "printed", at, () -> INTEROP.asString(INTEROP.toDisplayString(value, runsCode)));
    }

    /** Of a list or a map. */
    @TruffleBoundary
    public static int length(Object value, LocatedNode at) {
        long length = attempt(
                value,
                "measured",
                at,
                () -> isList(value)
                        ? INTEROP.getArraySize(value)
                        : isHash(value)
                                ? INTEROP.getHashSize(value)
                                : memberNames(value).size());
        return (int) Math.min(length, Integer.MAX_VALUE);
    }

    @TruffleBoundary
    public static Object item(Object list, int index, LocatedNode at) {
        return adopt(attempt(list, "read", at, () -> INTEROP.readArrayElement(list, index)));
    }

    /** The entry of a hash, or the member of anything else; null if there is none. */
    @TruffleBoundary
    public static Object get(Object map, Object key, LocatedNode at) {
        if (!isHash(map)) {
            return key instanceof TruffleString name ? member(map, Strings.toJava(name), at) : null;
        }
        Object found = attempt(map, "read", at, () -> ForeignKeys.find(map, key));
        return found == null ? null : adopt(attempt(map, "read", at, () -> INTEROP.readHashValue(map, found)));
    }

    /** Null if there is none. */
    @TruffleBoundary
    public static Object member(Object object, String name, LocatedNode at) {
        if (isOwnModule(object)) {
            return ((Namespace) object).member(name);
        }
        boolean present = INTEROP.isMemberReadable(object, name);
        return present ? adopt(attempt(object, "read", at, () -> INTEROP.readMember(object, name))) : null;
    }

    /** Its values must not pass through Truffle's messages, which would make a small exact number plain. */
    static boolean isOwnModule(Object value) {
        return value instanceof Namespace module && module.language() == AlengLanguage.get(null);
    }

    static List<String> memberNames(Object object) {
        List<String> names = new ArrayList<>();
        if (INTEROP.hasMembers(object)) {
            attempt(object, "listed", null, () -> {
                Object members = INTEROP.getMembers(object);
                for (long i = 0; i < INTEROP.getArraySize(members); i++) {
                    names.add(INTEROP.asString(INTEROP.readArrayElement(members, i)));
                }
                return null;
            });
        }
        return names;
    }

    @TruffleBoundary
    public static AlengList toList(Object list, LocatedNode at) {
        AlengList copy = new AlengList();
        int length = AlengLanguage.get(at).limits().checkList(length(list, at), at);
        for (int i = 0; i < length; i++) {
            TruffleSafepoint.poll(at);
            copy.add(item(list, i, at), at);
        }
        return copy;
    }

    @TruffleBoundary
    public static AlengMap toMap(Object map, LocatedNode at) {
        AlengMap copy = AlengMap.empty(at);
        for (Cursor entries = entries(map, at); entries.advance(at); ) {
            TruffleSafepoint.poll(at);
            copy.put(MapKeys.key(entries.item(), at), entries.value());
        }
        return copy;
    }

    /** Null if the value cannot be walked. */
    static Cursor cursor(Object value, LocatedNode at) {
        if (is(value) && !isHash(value) && (INTEROP.hasIterator(value) || INTEROP.isIterator(value))) {
            return walk(
                    INTEROP.isIterator(value) ? value : attempt(value, "walked", at, () -> INTEROP.getIterator(value)),
                    false);
        }
        return isMap(value) ? entries(value, at) : null;
    }

    /** Of a map or a Java object. The keys may be of any type. */
    @TruffleBoundary
    public static Cursor entries(Object map, LocatedNode at) {
        if (isHash(map)) {
            return walk(attempt(map, "walked", at, () -> INTEROP.getHashEntriesIterator(map)), true);
        }
        AlengMap members = AlengMap.empty(at);
        for (String name : memberNames(map)) {
            Object value = member(map, name, at);
            if (value != null) {
                members.put(Strings.of(name), value);
            }
        }
        return Cursor.over(members, at);
    }

    private static Cursor walk(Object iterator, boolean givesPairs) {
        return new Cursor(givesPairs) {
            @Override
            protected boolean step(LocatedNode at) {
                Object next = attempt(iterator, "walked", at, () -> {
                    try {
                        return INTEROP.hasIteratorNextElement(iterator)
                                ? INTEROP.getIteratorNextElement(iterator)
                                : null;
                    } catch (StopIterationException e) {
                        return null;
                    }
                });
                if (next != null && givesPairs) {
                    arriveAt(Foreign.item(next, 0, at), Foreign.item(next, 1, at));
                } else if (next != null) {
                    arriveAt(null, adopt(next));
                }
                return next != null;
            }
        };
    }
}
