package org.aleng.shared.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.aleng.shared.values.BigInt;
import org.aleng.shared.values.Numbers;

/**
 * Java's boxed types. A script has one type where Java has several, and Java's collections tell them apart: an
 * {@code Integer} is no key of a {@code Map<Long, V>}, and breaks a {@code List<Long>}. Values here are in the forms
 * of Truffle's messages.
 */
public final class JavaBoxes {
    private static final InteropLibrary INTEROP = InteropLibrary.getUncached();
    private static final List<Class<?>> TYPES = List.of(
            Integer.class,
            Long.class,
            Double.class,
            Short.class,
            Byte.class,
            Float.class,
            BigInteger.class,
            Character.class);

    private JavaBoxes() {}

    /** The boxed forms besides its own that mean just the same as a value. */
    public static List<Object> otherForms(Object value, Env env) {
        List<Object> forms = new ArrayList<>();
        for (Class<?> type : TYPES) {
            Object form = type == value.getClass() ? null : exactly(type, value, env);
            if (form != null) {
                forms.add(form);
            }
        }
        if (INTEROP.fitsInInt(value) && exactly(Integer.class, value, env).equals(0)) {
            // Scripts do not tell the two zeros apart.
            forms.addAll(List.of(-0.0, -0.0f));
        }
        return forms;
    }

    /** The value in the boxed type of a model, if it fits that; else as it is. */
    public static Object like(Object model, Object value, Env env) {
        Class<?> type = typeOf(model, env);
        // The place may take any object, so an exact number keeps its digits.
        Object converted =
                type == Float.class && Numbers.isPlain(value) ? nearest(type, value) : exactly(type, value, env);
        return converted == null ? value : converted;
    }

    /** A value that joins some others, in their type if they agree on one that only the host can have chosen. */
    public static Object among(List<Object> others, Object value, Env env) {
        boolean chosen = false;
        for (Object other : others) {
            if (typeOf(other, env) != typeOf(others.get(0), env)) {
                return value;
            }
            // A script's own fractions are doubles too.
            chosen |= !(other instanceof Double number) || Numbers.isInt(number);
        }
        return chosen ? like(others.get(0), value, env) : value;
    }

    /** Whether it is {@code float} or {@code double}, boxed or not. */
    public static boolean rounds(Class<?> type) {
        return isFloat(type) || type == double.class || type == Double.class;
    }

    private static boolean isFloat(Class<?> type) {
        return type == float.class || type == Float.class;
    }

    /** Null unless the type {@link #rounds} and the value is a number within its range. */
    public static Number nearest(Class<?> type, Object value) {
        try {
            if (!rounds(type) || !INTEROP.isNumber(value)) {
                return null;
            }
            Number given = INTEROP.fitsInDouble(value) ? (Number) INTEROP.asDouble(value) : INTEROP.asBigInteger(value);
            Number nearest = isFloat(type) ? (Number) given.floatValue() : (Number) given.doubleValue();
            return Double.isInfinite(nearest.doubleValue()) && !INTEROP.fitsInFloat(value) ? null : nearest;
        } catch (UnsupportedMessageException e) {
            return null;
        }
    }

    /**
     * Java's own {@code BigInteger}, unless the host does not count that as a number. Of any other, Truffle would make a
     * {@code Float} where one holds it, as for 2^64.
     */
    @TruffleBoundary
    public static Object export(BigInt number, Env env) {
        Object own = env.asGuestValue(BigInt.widen(number));
        return INTEROP.isNumber(own) ? own : number;
    }

    /** Null if the value does not fit the type without loss, or that is none of the boxed types. */
    public static Object exactly(Class<?> type, Object value, Env env) {
        try {
            if (type == Character.class) {
                String text = INTEROP.isString(value) ? INTEROP.asString(value) : "";
                return text.length() == 1 ? text.charAt(0) : null;
            } else if (!INTEROP.isNumber(value)) {
                return null;
            } else if (type == Integer.class) {
                return INTEROP.asInt(value);
            } else if (type == Long.class) {
                return INTEROP.asLong(value);
            } else if (type == Double.class) {
                return INTEROP.asDouble(value);
            } else if (type == Short.class) {
                return INTEROP.asShort(value);
            } else if (type == Byte.class) {
                return INTEROP.asByte(value);
            } else if (type == Float.class) {
                return INTEROP.asFloat(value);
            }
            return type == BigInteger.class ? env.asGuestValue(INTEROP.asBigInteger(value)) : null;
        } catch (UnsupportedMessageException e) {
            return null;
        }
    }

    private static Class<?> typeOf(Object value, Env env) {
        return env.isHostObject(value) && env.asHostObject(value) instanceof BigInteger
                ? BigInteger.class
                : value.getClass();
    }
}
