package org.aleng.lang.builtins.parallel;

import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import org.aleng.lang.values.AlengClass;
import org.aleng.lang.values.AlengList;
import org.aleng.lang.values.AlengMap;
import org.aleng.lang.values.Instance;
import org.aleng.lang.values.ItemCollection;
import org.aleng.lang.values.Records;
import org.aleng.lang.values.ShapedObject;
import org.aleng.shared.calls.Callable;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.errors.RemoteError;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.values.Null;

/** Builds the current context's own values from {@link Parcel}s. */
final class Unpacker {
    private final LocatedNode at;
    private final IdentityHashMap<Object[], Records> records = new IdentityHashMap<>();
    private final IdentityHashMap<ModuleMember, Callable> members = new IdentityHashMap<>();

    /** Parcels whose values still lack the containers inside them. */
    private final Deque<Parcel> unfinished = new ArrayDeque<>();

    Unpacker(LocatedNode at) {
        this.at = at;
    }

    Object unpack(Object packed) {
        if (Parcel.travelsAsItIs(packed)) {
            return packed;
        }
        Object value = shallow(packed);
        while (!unfinished.isEmpty()) {
            finish(unfinished.pop());
        }
        return value;
    }

    ScriptError unpackError(RemoteError error) {
        return error.arrive(new Unpacker(at).unpack(error.value()), at);
    }

    private Object shallow(Object packed) {
        if (!(packed instanceof Parcel parcel)) {
            return members.computeIfAbsent((ModuleMember) packed, member -> member.load(at));
        } else if (parcel.unpacked == null) {
            Object[] values = parcel.parts.clone();
            boolean nested = parcel.kind == Parcel.Kind.COLLECTION;
            for (int i = 0; i < values.length; i++) {
                if (!Parcel.travelsAsItIs(values[i])) {
                    values[i] = Null.VALUE;
                    nested = true;
                }
            }
            parcel.unpacked = make(parcel, values);
            if (nested) {
                unfinished.push(parcel);
            }
        }
        return parcel.unpacked;
    }

    private Object make(Parcel parcel, Object[] values) {
        return switch (parcel.kind) {
            case LIST -> parcel.detail != null ? parcel.detail : new AlengList(values, values.length);
            case RECORD ->
                records.computeIfAbsent(parcel.keys, keys -> new Records(Arrays.asList(keys), at))
                        .make(values);
            case MAP -> filled(AlengMap.empty(at), parcel.keys, values);
            case INSTANCE -> filled(instanceOf((ModuleMember) parcel.detail), parcel.keys, values);
            case COLLECTION -> parcel.detail;
            case ERROR -> unpackError((RemoteError) parcel.detail);
        };
    }

    private Instance instanceOf(ModuleMember member) {
        if (shallow(member) instanceof AlengClass type) {
            return new Instance(type, type.layout().emptyShape());
        }
        throw at.fail(ErrorKind.TYPE, "'{}' is a class in only one of the script and its worker.", member.name());
    }

    private ShapedObject filled(ShapedObject object, Object[] keys, Object[] values) {
        for (int i = 0; i < keys.length; i++) {
            TruffleSafepoint.poll(at);
            if (object instanceof Instance && keys[i] instanceof TruffleString name) {
                object.putField(name, values[i]);
            } else {
                object.put(keys[i], values[i]);
            }
        }
        return object;
    }

    private void finish(Parcel parcel) {
        if (parcel.unpacked instanceof ItemCollection collection) {
            Iterator<Object> parts = Arrays.asList(parcel.parts).iterator();
            collection.replaceParts(missing -> {
                TruffleSafepoint.poll(at);
                Object part = parts.next();
                return Parcel.travelsAsItIs(part) ? part : shallow(part);
            });
            return;
        }
        for (int i = 0; i < parcel.parts.length; i++) {
            TruffleSafepoint.poll(at);
            if (Parcel.travelsAsItIs(parcel.parts[i])) {
                continue;
            }
            Object part = shallow(parcel.parts[i]);
            if (parcel.unpacked instanceof ShapedObject object) {
                object.put(parcel.keys[i], part);
            } else {
                ((AlengList) parcel.unpacked).objects[i] = part;
            }
        }
    }
}
