package org.aleng.lang.values;

import org.aleng.shared.values.Numbers;

/** How a list keeps its items, or an object one of its fields. It only ever widens. */
public enum Storage {
    INT,
    DOUBLE,
    BOOLEAN,
    OBJECT;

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
            return Numbers.isNumber(value);
        }
        return this == OBJECT || value instanceof Boolean;
    }

    /** The narrowest that holds the values of both. */
    public Storage join(Storage other) {
        if (this == other) {
            return this;
        }
        return isNumeric() && other.isNumeric() ? DOUBLE : OBJECT;
    }

    public boolean isNumeric() {
        return this == INT || this == DOUBLE;
    }
}
