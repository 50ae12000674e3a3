package org.aleng.lang.builtins.parallel;

import com.oracle.truffle.api.strings.TruffleString;
import org.aleng.lang.values.Bytes;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Numbers;

/**
 * A container on its way from one context to another. Values hold shapes and classes, which belong to one side, so a
 * {@link Packer} takes them apart on the sender's thread and an {@link Unpacker} builds them on the receiver's.
 * What cannot change, such as a number or a string, travels as it is.
 */
final class Parcel {
    enum Kind {
        LIST,
        RECORD,
        MAP,
        INSTANCE,
        COLLECTION,
        ERROR
    }

    final Kind kind;

    /** Each is a parcel, a {@link ModuleMember} or a value that cannot change. Parcels may form cycles. */
    final Object[] parts;

    /** Those of a map or an instance. Records of one shape share the array. */
    Object[] keys;

    /** An instance's class, an error's {@link RemoteError}, a collection that lacks its parts, or a whole list of numbers or booleans. */
    Object detail;

    /** What the receiver has made of it. */
    Object unpacked;

    Parcel(Kind kind, Object[] parts) {
        this.kind = kind;
        this.parts = parts;
    }

    static boolean travelsAsItIs(Object value) {
        return value instanceof Number
                || value instanceof TruffleString
                || value instanceof Boolean
                || value == Null.VALUE
                || Numbers.isExact(value)
                || value instanceof Bytes;
    }
}
