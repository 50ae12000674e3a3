package org.aleng.lang.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.ListIterator;
import java.util.RandomAccess;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.interop.JavaBoxes;
import org.aleng.shared.storage.Namespace;
import org.aleng.shared.values.Strings;
import org.graalvm.polyglot.proxy.ProxyExecutable;

/**
 * Changes to foreign lists, maps and objects. What is already in them is moved and never converted. What a script puts
 * into a Java collection takes the boxed type of the value that it replaces, or else of those that it joins.
 */
public final class ForeignChanges {
    private static final InteropLibrary INTEROP = InteropLibrary.getUncached();

    /** How many of a collection's values are asked for their type. */
    private static final int SAMPLE = 8;

    private ForeignChanges() {}

    /** An index one past the end appends. */
    @TruffleBoundary
    public static void setItem(Object list, int index, Object value, LocatedNode at) {
        Env env = at.context().env();
        Foreign.attempt(list, "changed", at, () -> {
            Object given = at.language().export(value);
            Class<?> element =
                    env.isHostObject(list) ? env.asHostObject(list).getClass().getComponentType() : null;
            Number rounded = element == null ? null : JavaBoxes.nearest(element, given);
            if (rounded != null) {
                given = rounded;
            } else if (env.isHostObject(list)) {
                given = index < INTEROP.getArraySize(list)
                        ? JavaBoxes.like(INTEROP.readArrayElement(list, index), given, env)
                        : JavaBoxes.among(sample(INTEROP.getIterator(list)), given, env);
            }
            INTEROP.writeArrayElement(list, index, given);
            return null;
        });
    }

    @TruffleBoundary
    public static Object removeItem(Object list, int index, LocatedNode at) {
        Object removed = Foreign.item(list, index, at);
        return Foreign.attempt(list, "shortened", at, () -> {
            INTEROP.removeArrayElement(list, index);
            return removed;
        });
    }

    /** Gives the list. One that cannot grow is left as it was. */
    @TruffleBoundary
    public static Object insert(Object list, int index, Object value, LocatedNode at) {
        int last = Foreign.length(list, at);
        int[] order = new int[at.limits().checkList(last + 1L, at)];
        setItem(list, last, value, at);
        Arrays.setAll(order, i -> i < index ? i : i == index ? last : i - 1);
        return reorder(list, order, at);
    }

    /** Gives the list. */
    @TruffleBoundary
    public static Object reverse(Object list, LocatedNode at) {
        int[] order = new int[at.limits().checkList(Foreign.length(list, at), at)];
        Arrays.setAll(order, i -> order.length - 1 - i);
        return reorder(list, order, at);
    }

    /** Puts the item at {@code order[i]} at {@code i}, and gives the list. Stopping half way would lose items, so it does not poll. */
    @TruffleBoundary
    public static Object reorder(Object list, int[] order, LocatedNode at) {
        if (order.length != Foreign.length(list, at)) {
            throw at.fail(ErrorKind.VALUE, "The list's length changed while it was put in order.");
        }
        Env env = at.context().env();
        Object own = env.isHostObject(list) ? env.asHostObject(list) : list;
        return Foreign.attempt(list, "changed", at, () -> {
            if (own instanceof List || own instanceof Object[]) {
                // Truffle's messages would unwrap an item such as a Value. As a proxy, its exceptions count as the
                // host's.
                ProxyExecutable move = none -> own instanceof Object[] array
                        ? moveItems(Arrays.asList(array), order)
                        : moveItems((List<?>) own, order);
                if (INTEROP.asBoolean(INTEROP.execute(env.asGuestValue(move)))) {
                    return list;
                }
            }
            Object[] items = new Object[order.length];
            for (int i = 0; i < items.length; i++) {
                items[i] = INTEROP.readArrayElement(list, order[i]);
            }
            for (int i = 0; i < items.length; i++) {
                INTEROP.writeArrayElement(list, i, items[i]);
            }
            return list;
        });
    }

    /** False for a list that cannot be changed, which Truffle's messages report better. */
    private static <T> boolean moveItems(List<T> list, int[] order) {
        List<T> items = new ArrayList<>(list);
        try {
            if (list instanceof RandomAccess) {
                for (int i = 0; i < order.length; i++) {
                    list.set(i, items.get(order[i]));
                }
            } else {
                ListIterator<T> places = list.listIterator();
                for (int source : order) {
                    places.next();
                    places.set(items.get(source));
                }
            }
            return true;
        } catch (UnsupportedOperationException e) {
            return false;
        }
    }

    @TruffleBoundary
    public static void put(Object map, Object key, Object value, LocatedNode at) {
        if (map instanceof Namespace module && key instanceof TruffleString name) {
            if (!module.canSet(Strings.toJava(name))) {
                throw at.fail(ErrorKind.TYPE, "'{}' is a constant, so it cannot be assigned.", name);
            } else if (Foreign.isOwnModule(module)) {
                module.setMember(Strings.toJava(name), value);
                return;
            }
        }
        Object given = at.language().export(value);
        Foreign.attempt(map, "changed", at, () -> {
            if (INTEROP.hasHashEntries(map)) {
                putEntry(map, at.language().export(key), given, at.context().env());
            } else {
                putMember(map, INTEROP.asString(key), given, at.context().env());
            }
            return null;
        });
    }

    private static void putEntry(Object map, Object key, Object value, Env env) throws InteropException {
        Object found = ForeignKeys.find(map, key);
        if (!env.isHostObject(map)) {
            INTEROP.writeHashEntry(map, found == null ? key : found, value);
        } else if (found != null) {
            INTEROP.writeHashEntry(map, found, JavaBoxes.like(INTEROP.readHashValue(map, found), value, env));
        } else {
            Object typedKey = JavaBoxes.among(sample(INTEROP.getHashKeysIterator(map)), key, env);
            INTEROP.writeHashEntry(
                    map,
                    // A key that was rounded would not be found again.
                    typedKey instanceof Float && !INTEROP.fitsInFloat(key) ? key : typedKey,
                    JavaBoxes.among(sample(INTEROP.getHashValuesIterator(map)), value, env));
        }
    }

    private static void putMember(Object object, String name, Object value, Env env) throws InteropException {
        try {
            INTEROP.writeMember(object, name, value);
        } catch (UnsupportedTypeException e) {
            Number rounded = env.isHostObject(object)
                    ? JavaBoxes.nearest(fieldType(env.asHostObject(object), name), value)
                    : null;
            if (rounded == null) {
                throw e;
            }
            INTEROP.writeMember(object, name, rounded);
        }
    }

    private static Class<?> fieldType(Object object, String name) {
        try {
            return (object instanceof Class<?> named ? named : object.getClass())
                    .getField(name)
                    .getType();
        } catch (NoSuchFieldException e) {
            return Object.class;
        }
    }

    /** Gives the value that the key had, or null. */
    @TruffleBoundary
    public static Object remove(Object map, Object key, LocatedNode at) {
        Object removed = Foreign.get(map, key, at);
        return Foreign.attempt(map, "changed", at, () -> {
            if (removed != null && INTEROP.hasHashEntries(map)) {
                INTEROP.removeHashEntry(map, ForeignKeys.find(map, key));
            } else if (removed != null) {
                INTEROP.removeMember(map, INTEROP.asString(key));
            }
            return removed;
        });
    }

    private static List<Object> sample(Object iterator) throws InteropException {
        List<Object> values = new ArrayList<>();
        while (values.size() < SAMPLE && INTEROP.hasIteratorNextElement(iterator)) {
            values.add(INTEROP.getIteratorNextElement(iterator));
        }
        return values;
    }
}
