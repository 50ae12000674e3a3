package org.aleng.dialects.lns.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.Locale;
import org.aleng.dialects.common.ForeignValues;
import org.aleng.shared.library.ValueType;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Numbers;

/** The types of lns, as {@code type} names them. A value from outside has the one that it can be used as. */
public enum LnsType implements ValueType {
    NUMBER,
    STRING,
    BOOLEAN,
    NULL,
    MAP,
    CALLABLE,
    CONTEXT;

    @TruffleBoundary
    public static LnsType of(Object value) {
        if (Numbers.isPlain(value)) {
            return NUMBER;
        } else if (value instanceof TruffleString) {
            return STRING;
        } else if (value instanceof Boolean) {
            return BOOLEAN;
        } else if (value == Null.VALUE) {
            return NULL;
        } else if (Foreign.isCollection(value)) {
            return MAP;
        }
        return ForeignValues.isFunction(value) ? CALLABLE : CONTEXT;
    }

    @TruffleBoundary
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public boolean matches(Object value) {
        boolean plainly = this == NUMBER ? Numbers.isPlain(value) : this == MAP && value instanceof LnsMap;
        return plainly || of(value) == this;
    }
}
