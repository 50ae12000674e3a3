package org.aleng.lang.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.strings.TruffleString;
import org.aleng.shared.calls.Callable;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.library.ValueType;
import org.aleng.shared.storage.Namespace;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Numbers;

/** Aleng's types, as parameters, built-ins and messages name them. */
public enum AlengType implements ValueType {
    NUMBER,
    STRING,
    BOOLEAN,
    LIST,
    MAP,
    FUNCTION,
    CLASS,
    INSTANCE,
    ANY;

    @Override
    public boolean matches(Object value) {
        if (this == NUMBER) {
            return Numbers.isNumber(value);
        } else if (this == LIST) {
            return value instanceof AlengList;
        } else if (this == STRING) {
            return value instanceof TruffleString;
        } else if (this == MAP) {
            return value instanceof AlengMap;
        } else if (this == FUNCTION) {
            return value instanceof Callable;
        } else if (this == BOOLEAN) {
            return value instanceof Boolean;
        }
        return this == ANY || (this == CLASS ? value instanceof AlengClass : value instanceof Instance);
    }

    @Override
    public boolean goesByClass() {
        return true;
    }

    @Override
    public boolean needsRounding(Object value) {
        return this == NUMBER && !Numbers.isPlain(value);
    }

    @Override
    @TruffleBoundary
    public boolean resembles(Object value) {
        return switch (this) {
            case LIST -> Foreign.isList(value);
            case MAP -> Foreign.isMap(value);
            case FUNCTION -> Foreign.isFunction(value);
            case CLASS -> Foreign.isClass(value);
            case INSTANCE -> Foreign.isJavaObject(value);
            default -> false;
        };
    }

    @Override
    public Object convert(Object value, LocatedNode at) {
        return switch (this) {
            case LIST -> Foreign.toList(value, at);
            case MAP, INSTANCE -> Foreign.toMap(value, at);
            default -> value;
        };
    }

    /** What {@code TypeOf} gives. */
    @TruffleBoundary
    public static String nameOf(Object value) {
        if (Numbers.isNumber(value)) {
            return "Number";
        } else if (value instanceof TruffleString) {
            return "String";
        } else if (value instanceof Boolean) {
            return "Boolean";
        } else if (value == Null.VALUE) {
            return "Null";
        } else if (value instanceof AlengList) {
            return "List";
        } else if (value instanceof AlengMap) {
            return "Map";
        } else if (value instanceof Instance instance) {
            return instance.type.name();
        } else if (value instanceof Callable) {
            return value instanceof AlengClass ? "Class" : "Function";
        } else if (value instanceof BuiltinObject object) {
            return object.typeName();
        } else if (value instanceof Namespace) {
            return "Module";
        } else if (value instanceof ScriptError) {
            return "Error";
        }
        return value instanceof Sequence ? "Sequence" : Foreign.typeName(value);
    }
}
