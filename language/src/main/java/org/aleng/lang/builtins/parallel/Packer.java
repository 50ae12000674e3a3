package org.aleng.lang.builtins.parallel;

import com.oracle.truffle.api.TruffleSafepoint;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.aleng.lang.values.AlengList;
import org.aleng.lang.values.Foreign;
import org.aleng.lang.values.Identity;
import org.aleng.lang.values.Instance;
import org.aleng.lang.values.ItemCollection;
import org.aleng.lang.values.Lists;
import org.aleng.lang.values.Shape;
import org.aleng.lang.values.ShapedObject;
import org.aleng.shared.errors.Catching;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.errors.RemoteError;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.values.Null;

/** Makes {@link Parcel}s of one context's values. What is shared or cyclic within a value is so in its parcel. */
final class Packer {
    private static final Object[] NO_PARTS = {};

    private final LocatedNode at;
    private final IdentityHashMap<Shape, Object[]> keysOfShapes = new IdentityHashMap<>();
    private final IdentityHashMap<Object, ModuleMember> members = new IdentityHashMap<>();

    Packer(LocatedNode at) {
        this.at = at;
    }

    Object pack(Object value) {
        if (Parcel.travelsAsItIs(value)) {
            return value;
        }
        Object packed = shallow(value);
        if (packed instanceof Parcel parcel && isNested(parcel)) {
            packInside(value, parcel);
        }
        return packed;
    }

    private static boolean isNested(Parcel parcel) {
        for (Object part : parcel.parts) {
            if (!Parcel.travelsAsItIs(part)) {
                return true;
            }
        }
        return false;
    }

    /** With a work list and not recursion, so that no depth is too great. */
    private void packInside(Object value, Parcel outermost) {
        Map<Identity, Object> packed = new HashMap<>(Map.of(new Identity(value), outermost));
        Deque<Parcel> unfinished = new ArrayDeque<>(List.of(outermost));
        while (!unfinished.isEmpty()) {
            Object[] parts = unfinished.pop().parts;
            for (int i = 0; i < parts.length; i++) {
                TruffleSafepoint.poll(at);
                if (!Parcel.travelsAsItIs(parts[i])) {
                    parts[i] = packed.computeIfAbsent(new Identity(parts[i]), part -> {
                        Object made = shallow(part.value());
                        if (made instanceof Parcel parcel) {
                            unfinished.push(parcel);
                        }
                        return made;
                    });
                }
            }
        }
    }

    /** A parcel whose parts are still the sender's values. */
    private Object shallow(Object value) {
        if (value instanceof AlengList list) {
            return ofList(list);
        } else if (value instanceof ShapedObject object) {
            return ofObject(object);
        } else if (value instanceof ItemCollection collection) {
            return ofCollection(collection);
        } else if (value instanceof ScriptError error) {
            Parcel parcel = new Parcel(Parcel.Kind.ERROR, NO_PARTS);
            parcel.detail = packError(error);
            return parcel;
        } else if (Foreign.isList(value)) {
            return ofList(Foreign.toList(value, at));
        } else if (Foreign.isPlainMap(value)) {
            return ofObject(Foreign.toMap(value, at));
        }
        return member(value, "");
    }

    private static Parcel ofList(AlengList list) {
        if (list.objects != null) {
            return new Parcel(Parcel.Kind.LIST, Arrays.copyOf(list.objects, list.size));
        }
        Parcel parcel = new Parcel(Parcel.Kind.LIST, NO_PARTS);
        parcel.detail = Lists.slice(list, 0, list.size);
        return parcel;
    }

    /** The copy keeps the order, so the receiver compares nothing and calls no key function. */
    private Parcel ofCollection(ItemCollection collection) {
        List<Object> parts = new ArrayList<>();
        ItemCollection hollow = collection.copy();
        hollow.replaceParts(part -> {
            TruffleSafepoint.poll(at);
            parts.add(part);
            return Null.VALUE;
        });
        Parcel parcel = new Parcel(Parcel.Kind.COLLECTION, parts.toArray());
        parcel.detail = hollow;
        return parcel;
    }

    private Parcel ofObject(ShapedObject object) {
        Parcel.Kind kind = object instanceof Instance
                ? Parcel.Kind.INSTANCE
                : object.hasTable() ? Parcel.Kind.MAP : Parcel.Kind.RECORD;
        Parcel parcel = new Parcel(kind, new Object[object.size()]);
        for (int position = 0, count = 0; position < object.end(); position++) {
            if (object.keyAt(position) != null) {
                parcel.parts[count++] = object.valueAt(position);
            }
        }
        parcel.keys = object.hasTable()
                ? object.keys().toArray()
                : keysOfShapes.computeIfAbsent(
                        object.shape, shape -> object.keys().toArray());
        parcel.detail = object instanceof Instance instance ? member(instance.type, "an instance of ") : null;
        return parcel;
    }

    private ModuleMember member(Object value, String lead) {
        ModuleMember member = members.computeIfAbsent(value, unknown -> ModuleMember.find(unknown, at));
        if (member == null) {
            throw at.fail(
                            ErrorKind.TYPE,
                            "Cannot copy {} to or from a worker.",
                            lead + ModuleMember.describe(value, at))
                    .hint("Data can be copied. A function or a class must be at the top level of an imported module.");
        }
        return member;
    }

    /** A thrown value that cannot be copied is left behind, as the error itself matters more. */
    RemoteError packError(ScriptError error) {
        try {
            return RemoteError.of(error, pack(error.value()));
        } catch (ScriptError refusal) {
            if (!Catching.isCatchable(refusal)) {
                throw refusal;
            }
            return RemoteError.of(error, Null.VALUE);
        }
    }
}
