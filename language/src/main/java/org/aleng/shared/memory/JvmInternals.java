package org.aleng.shared.memory;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.util.function.Function;

/**
 * The one door to the parts of the JVM that have no public API. Java offers no way to ask how large an object is or
 * what a running method holds, and a limit that hosts could only use with a row of {@code --add-opens} would go unused.
 * Everything behind this door is only read, and none of it loads unless a context has a memory limit.
 */
final class JvmInternals {
    private static final MethodHandles.Lookup TRUSTED = trustedLookup();
    private static final String UNSAFE = "jdk.internal.misc.Unsafe";
    private static final Object MEMORY = call(method(UNSAFE, "getUnsafe"));
    private static final MethodHandle OFFSET =
            method(UNSAFE, "objectFieldOffset", Field.class).bindTo(MEMORY);
    private static final MethodHandle SCALE =
            method(UNSAFE, "arrayIndexScale", Class.class).bindTo(MEMORY);
    private static final MethodHandle READ =
            method(UNSAFE, "getReference", Object.class, long.class).bindTo(MEMORY);

    private JvmInternals() {}

    private static MethodHandles.Lookup trustedLookup() {
        try {
            Class<?> type = Class.forName("sun.misc.Unsafe");
            Field instance = type.getDeclaredField("theUnsafe");
            instance.setAccessible(true);
            Object unsafe = instance.get(null);
            Field lookup = MethodHandles.Lookup.class.getDeclaredField("IMPL_LOOKUP");
            Object base = type.getMethod("staticFieldBase", Field.class).invoke(unsafe, lookup);
            Object offset = type.getMethod("staticFieldOffset", Field.class).invoke(unsafe, lookup);
            return (MethodHandles.Lookup)
                    type.getMethod("getObject", Object.class, long.class).invoke(unsafe, base, offset);
        } catch (ReflectiveOperationException e) {
            throw unchecked(e);
        }
    }

    static Class<?> type(String name) {
        try {
            return Class.forName(name);
        } catch (ClassNotFoundException e) {
            throw unchecked(e);
        }
    }

    /** A public method of a class that need not be public or exported. */
    static MethodHandle method(String owner, String name, Class<?>... parameters) {
        try {
            return TRUSTED.unreflect(type(owner).getMethod(name, parameters));
        } catch (ReflectiveOperationException e) {
            throw unchecked(e);
        }
    }

    static Object call(MethodHandle method, Object... arguments) {
        try {
            return method.invokeWithArguments(arguments);
        } catch (Throwable e) {
            throw unchecked(e);
        }
    }

    /** A method without parameters, as a function of its receiver. It is many times faster than {@link #call}. */
    static Function<Object, Object> getter(String owner, String name) {
        MethodHandle method = method(owner, name).asType(MethodType.genericMethodType(1));
        return receiver -> {
            try {
                return (Object) method.invokeExact(receiver);
            } catch (Throwable e) {
                throw unchecked(e);
            }
        };
    }

    static long offsetOf(Field field) {
        return (Long) call(OFFSET, field);
    }

    /** The bytes that a field or an array's item of a type takes. */
    static int sizeOf(Class<?> type) {
        return (Integer) call(SCALE, type.isPrimitive() ? type.arrayType() : Object[].class);
    }

    /** The offset must be that of one of the object's fields, and the field must not be primitive. */
    static Object referenceAt(Object object, long offset) {
        try {
            return (Object) READ.invokeExact(object, offset);
        } catch (Throwable e) {
            throw unchecked(e);
        }
    }

    static RuntimeException unchecked(Throwable failure) {
        if (failure instanceof Error error) {
            throw error;
        }
        return new IllegalStateException("This JVM does not let a script's memory be measured.", failure);
    }
}
