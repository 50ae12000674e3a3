package org.aleng.dialects.axe;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.Locale;
import org.aleng.dialects.common.ForeignValues;
import org.aleng.shared.calls.Closure;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.library.BuiltinFunction;
import org.aleng.shared.library.ValueType;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Strings;

/** Axe's types, as {@code type} and the built-ins' signatures name them. */
enum AxeType implements ValueType {
    INT,
    FLOAT,
    STRING,
    BOOL,
    NULL,
    LIST,
    FUNCTION,
    NATIVE_FUNCTION,
    /** Anything else that the host or another language passes in. */
    OBJECT;

    private final String label = name().toLowerCase(Locale.ROOT).replace('_', '-');

    @SuppressWarnings("ImmutableEnumChecker") // It is immutable, but not marked so.
    private final TruffleString text = Strings.of(label);

    static AxeType of(Object value) {
        if (value instanceof Long) {
            return INT;
        } else if (value instanceof Double) {
            return FLOAT;
        } else if (value instanceof TruffleString) {
            return STRING;
        } else if (value instanceof Boolean) {
            return BOOL;
        } else if (value == Null.VALUE) {
            return NULL;
        } else if (value instanceof AxeList) {
            return LIST;
        } else if (value instanceof BuiltinFunction) {
            return NATIVE_FUNCTION;
        } else if (value instanceof Closure || ForeignValues.isFunction(value)) {
            return FUNCTION;
        }
        return ForeignValues.isList(value) ? LIST : OBJECT;
    }

    String label() {
        return label;
    }

    TruffleString text() {
        return text;
    }

    boolean isNumber() {
        return this == INT || this == FLOAT;
    }

    /** Signatures name only these three. */
    @Override
    public boolean matches(Object value) {
        return (this == INT && value instanceof Long)
                || (this == STRING && value instanceof TruffleString)
                || (this == LIST && value instanceof AxeList);
    }

    @Override
    public boolean resembles(Object value) {
        return this == LIST && ForeignValues.isList(value);
    }

    @Override
    public Object convert(Object value, LocatedNode at) {
        return AxeList.from(value, at);
    }
}
