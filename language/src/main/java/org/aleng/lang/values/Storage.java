package org.aleng.lang.values;

import org.aleng.shared.values.Numbers;

/** How a list keeps its items, or an object one of its fields. It only ever widens. */
public enum Storage {
    INT,
    DOUBLE,
    BOOLEAN,
    /** An exact number in 64 bits. Only a field has this storage. */
    LONG,
    OBJECT;

    public static Storage ofField(Object value) {
        return value instanceof Long ? LONG : of(value);
    }

    public static Storage of(Object value) {
        if (value instanceof Integer) {
            return INT;
        } else if (value instanceof Double) {
            return DOUBLE;
        }
        return value instanceof Boolean ? BOOLEAN : OBJECT;
    }

    public boolean accepts(Object value) {
        if (this == INT) {
            return value instanceof Integer;
        } else if (this == DOUBLE) {
            return Numbers.isPlain(value);
        }
        return this == OBJECT || (this == LONG ? value instanceof Long : value instanceof Boolean);
    }

    /** The narrowest that holds the values of both. */
    public Storage join(Storage other) {
        if (this == other) {
            return this;
        }
        return isPlain() && other.isPlain() ? DOUBLE : OBJECT;
    }

    /** What an item takes in a list's array, without a box. */
    int bytes() {
        return this == DOUBLE || this == LONG ? Long.BYTES : this == BOOLEAN ? 1 : Integer.BYTES;
    }

    boolean isUnboxedInField() {
        return isPlain() || this == LONG;
    }

    /** A double cannot stand for an exact number, so those widen to objects. */
    private boolean isPlain() {
        return this == INT || this == DOUBLE;
    }
}
