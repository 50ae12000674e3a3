package org.aleng.shared.memory;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.nodes.Node;
import java.io.InputStream;
import java.lang.ref.Reference;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.LongStream;

/**
 * How large the objects of one class are, and where they refer to others. It is found by reflection, so a new kind of
 * value is measured without a line of its own.
 *
 * @param bytes the size of an object, or of an array without its items
 * @param references the offsets of the fields that hold objects
 */
@SuppressWarnings("ArrayRecordComponent") // Layouts are never compared.
record Layout(int bytes, int itemBytes, long[] references) {
    /** For what is not a script's data. A host's objects are among it, as Truffle wraps each in a class of its own. */
    static final Layout NOT_COUNTED = new Layout(0, 0, new long[0]);

    private static final int HEADER = 12;
    private static final int ARRAY_HEADER = 16;

    /** How the names of the classes start that values, and the work of built-ins, are made of. */
    private static final List<String> DATA = List.of(
            "org.aleng.",
            "java.lang.",
            "java.math.",
            "java.nio.Heap",
            "java.time.",
            "java.util.",
            "java.io.ByteArrayOutputStream",
            "java.io.StringWriter",
            "com.oracle.truffle.api.strings.",
            "com.oracle.truffle.api.impl.FrameWithoutBoxing",
            "com.oracle.truffle.api.TruffleStackTrace",
            "com.fasterxml.jackson.",
            "com.google.re2j.");

    /** Through these, a walk would reach code, other contexts or the whole JVM. */
    private static final List<Class<?>> BOUNDS = List.of(
            Node.class,
            TruffleLanguage.class,
            MemoryMeter.class,
            Enum.class,
            InputStream.class,
            Reference.class,
            java.lang.ref.ReferenceQueue.class,
            Class.class,
            ClassLoader.class,
            Module.class,
            Thread.class);

    /** A {@code ClassValue} would hang these on the JDK's own classes, which would keep ours loaded for good. */
    private static final Map<Class<?>, Layout> KNOWN = new ConcurrentHashMap<>();

    static Layout of(Class<?> type) {
        Layout known = KNOWN.get(type);
        return known != null ? known : KNOWN.computeIfAbsent(type, Layout::find);
    }

    private static Layout find(Class<?> type) {
        if (type.isArray()) {
            return new Layout(ARRAY_HEADER, JvmInternals.sizeOf(type.componentType()), new long[0]);
        }
        return isData(type) ? ofFields(type) : NOT_COUNTED;
    }

    private static boolean isData(Class<?> type) {
        return DATA.stream().anyMatch(type.getName()::startsWith)
                && !type.getName().startsWith("java.lang.invoke.")
                && BOUNDS.stream().noneMatch(bound -> bound.isAssignableFrom(type))
                && !type.isAnnotationPresent(EngineWide.class);
    }

    private static Layout ofFields(Class<?> type) {
        long end = HEADER;
        LongStream.Builder references = LongStream.builder();
        for (Class<?> part = type; part != null; part = part.getSuperclass()) {
            for (Field field : part.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers())) {
                    long offset = JvmInternals.offsetOf(field);
                    end = Math.max(end, offset + JvmInternals.sizeOf(field.getType()));
                    if (!field.getType().isPrimitive() && !field.isAnnotationPresent(EngineWide.class)) {
                        references.add(offset);
                    }
                }
            }
        }
        return new Layout((int) end, 0, references.build().toArray());
    }

    boolean isCounted() {
        return bytes > 0;
    }

    long sizeOf(Object object) {
        long size = itemBytes == 0 ? bytes : bytes + (long) itemBytes * Array.getLength(object);
        return (size + 7) & -8;
    }
}
