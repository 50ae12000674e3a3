package org.aleng.shared.errors;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.strings.TruffleString;
import org.aleng.shared.ScriptLanguage;
import org.aleng.shared.values.Strings;

/**
 * The sizes past which a script gets an error and the host keeps its memory.
 *
 * @param metered the language if its contexts have a memory limit, which each sets for itself, and else null
 */
public record Limits(int nesting, int stringLength, int listLength, ScriptLanguage metered) {
    /** The most that a UTF-32 string can hold, which is also as far as the options go. */
    public static final int CEILING = (1 << 29) - 8;

    /** Smaller allocations are left to the watchdog of {@link org.aleng.shared.memory.MemoryMeter}. No limit is lower. */
    private static final int LARGE = 1 << 16;

    /** Gives the length of a string that is about to be made, or refuses it. */
    public int checkString(long length, LocatedNode at) {
        if (length > stringLength) {
            throw exceeded("A string cannot be longer than {} characters.", stringLength, at)
                    .hint("The option MaxStringLength sets this limit.");
        }
        reserve(length, at);
        return (int) length;
    }

    /** For two strings that are joined, or one that is repeated. One wide character makes all of the result wide. */
    public int checkString(long length, TruffleString first, TruffleString second, LocatedNode at) {
        checkString(length, at);
        if (metered != null && length >= LARGE / 4) {
            int width = Math.max(widthOf(first), widthOf(second));
            reserve(width > 1 ? length * width : 0, at);
        }
        return (int) length;
    }

    public void checkJoin(TruffleString first, TruffleString second, LocatedNode at) {
        checkString((long) Strings.length(first) + Strings.length(second), first, second, at);
    }

    @TruffleBoundary
    private static int widthOf(TruffleString text) {
        return text.getStringCompactionLevelUncached(Strings.ENCODING).getBytes();
    }

    /** Gives the length that a list is about to have, or refuses it. */
    public int checkList(long length, LocatedNode at) {
        return checkList(length, Integer.BYTES, at);
    }

    public int checkList(long length, int bytesPerItem, LocatedNode at) {
        if (length > listLength) {
            throw exceeded("A list cannot hold more than {} items.", listLength, at)
                    .hint("The option MaxListLength sets this limit.");
        }
        reserve(length * bytesPerItem, at);
        return (int) length;
    }

    /** Comes before so many bytes are allocated in one step, and may end a script that has a memory limit. */
    public void reserve(long bytes, Node at) {
        if (metered != null && bytes >= LARGE) {
            metered.context(at).reserve(bytes, at);
        }
    }

    /** Follows a step that may have allocated much without saying so. A script could line up many with no loop or call. */
    public void checkpoint(Node at) {
        if (metered != null) {
            TruffleSafepoint.poll(at);
        }
    }

    /** There is no node when the host changes or prints a value. */
    private static ScriptError exceeded(String template, int limit, LocatedNode at) {
        return at != null
                ? at.fail(ErrorKind.LIMIT, template, limit)
                : ScriptError.of(null, null, ErrorKind.LIMIT, template, limit);
    }
}
