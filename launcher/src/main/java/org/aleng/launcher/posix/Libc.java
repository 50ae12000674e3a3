package org.aleng.launcher.posix;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static java.lang.foreign.ValueLayout.JAVA_SHORT;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The C library's functions that Java has no way to. The constants are Linux's.
 *
 * <p>A 64-bit processor passes whole numbers and pointers alike in registers, so one shape of call serves them all.
 */
@SuppressWarnings("restricted")
public final class Libc {
    public static final int CLOSE_ON_EXEC = 0x80000;
    public static final int SIGSTOP = 19;
    public static final int SIGTTIN = 21;

    private static final short POLLIN = 1;
    private static final int MOST_ARGUMENTS = 5;
    private static final MethodHandle CALL = Linker.nativeLinker()
            .downcallHandle(FunctionDescriptor.of(JAVA_INT, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG));
    private static final Map<String, Optional<MemorySegment>> FUNCTIONS = new ConcurrentHashMap<>();

    private Libc() {}

    /** Gives the function's result, which is negative if it failed or this C library lacks it. */
    public static int call(String name, long... arguments) {
        Optional<MemorySegment> function =
                FUNCTIONS.computeIfAbsent(name, Linker.nativeLinker().defaultLookup()::find);
        long[] all = Arrays.copyOf(arguments, MOST_ARGUMENTS);
        try {
            return function.isEmpty()
                    ? -1
                    : (int) CALL.invokeExact(function.get(), all[0], all[1], all[2], all[3], all[4]);
        } catch (RuntimeException | Error e) {
            throw e;
        } catch (Throwable e) {
            throw new LinkageError(name, e);
        }
    }

    /** As {@link #call}, for a function that must not fail. */
    public static int require(String name, long... arguments) throws IOException {
        int result = call(name, arguments);
        if (result < 0) {
            throw new IOException(name + " failed");
        }
        return result;
    }

    /** Waits at most so long, and tells whether a read would now return at once. */
    public static boolean isReadable(int descriptor, int millis) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment request = arena.allocateFrom(JAVA_INT, descriptor, 0);
            request.set(JAVA_SHORT, Integer.BYTES, POLLIN);
            return call("poll", request.address(), 1, millis) > 0;
        }
    }

    /** The end to read from, and the end to write to. */
    public static int[] pipe() throws IOException {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment ends = arena.allocate(JAVA_INT, 2);
            require("pipe2", ends.address(), CLOSE_ON_EXEC);
            return ends.toArray(JAVA_INT);
        }
    }

    /** Replaces this process by another program. Returns only if that fails. */
    public static void become(List<String> command) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment words = arena.allocate(ADDRESS, command.size() + 1L);
            for (int i = 0; i < command.size(); i++) {
                words.setAtIndex(ADDRESS, i, arena.allocateFrom(command.get(i)));
            }
            call("execv", words.get(ADDRESS, 0).address(), words.address());
        }
    }
}
