package org.aleng.shared.memory;

import com.oracle.truffle.api.Truffle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Finds what the Java methods that run one context's script hold just now.
 *
 * <p>Truffle's frames would not do. They have the variables, but not the left side of a {@code +} that waits for its
 * right, nor the list that {@code Map} is filling, and a script could hoard any amount in those.
 */
final class StackRoots {
    private static final String LIVE_FRAME = "java.lang.LiveStackFrame";
    private static final StackWalker WALKER =
            (StackWalker) JvmInternals.call(JvmInternals.method(LIVE_FRAME, "getStackWalker"));
    private static final Function<Object, Object> LOCALS = JvmInternals.getter(LIVE_FRAME, "getLocals");
    private static final Function<Object, Object> OPERANDS = JvmInternals.getter(LIVE_FRAME, "getStack");
    private static final Class<?> PRIMITIVE = JvmInternals.type(LIVE_FRAME + "$PrimitiveSlot");

    private static final String CALL_FROM_HOST = "com.oracle.truffle.polyglot.HostToGuestRootNode";

    private final MemoryMeter owner;
    private final HeapWalk walk;

    /** From frames that may yet turn out to be another context's. */
    private final List<Object> unclaimed = new ArrayList<>();

    private StackRoots(MemoryMeter owner, HeapWalk walk) {
        this.owner = owner;
        this.walk = walk;
    }

    static void addTo(HeapWalk walk, MemoryMeter owner) {
        StackRoots roots = new StackRoots(owner, walk);
        WALKER.forEach(frame -> {
            if (roots.wants(frame.getClassName())) {
                roots.take((Object[]) OPERANDS.apply(frame));
                roots.take((Object[]) LOCALS.apply(frame));
            }
        });
        if (!Truffle.getRuntime().getName().equals("Interpreted")) {
            CompiledFrames.visit(new StackRoots(owner, walk));
        }
    }

    /** Comes for each frame, from the innermost out, and tells whether to {@link #take} its values. */
    boolean wants(String className) {
        if (className.equals(CALL_FROM_HOST)) {
            unclaimed.clear();
        }
        return className.startsWith("org.aleng.")
                ? !className.startsWith(StackRoots.class.getPackageName())
                : className.startsWith("com.oracle.truffle.runtime.")
                        || className.startsWith("com.oracle.truffle.api.");
    }

    /** Every function and program holds its context's meter while it runs, and so claims the frames that it has called. */
    void take(Object[] values) {
        boolean claims = false;
        for (Object value : values) {
            claims |= value == owner;
            if (value != null
                    && !PRIMITIVE.isInstance(value)
                    && Layout.of(value.getClass()).isCounted()) {
                unclaimed.add(value);
            }
        }
        if (claims) {
            unclaimed.forEach(walk::add);
            unclaimed.clear();
        }
    }
}
