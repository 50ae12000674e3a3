package org.aleng.lang.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.strings.TruffleString;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.errors.Messages;
import org.aleng.shared.errors.ScriptError;

/** The rules for positions in lists and strings, so that every operator and built-in rounds and refuses alike. */
public final class Indexes {
    private Indexes() {}

    /** The item that a number means. A fraction is rounded down. */
    public static int item(double index, int length, Object collection, LocatedNode at) {
        if (index >= 0 && index < length) {
            return (int) index;
        }
        throw outside(index, length, collection, at);
    }

    /** A place between items, from before the first to after the last. */
    public static int gap(double index, int length, Object collection, LocatedNode at) {
        if (index >= 0 && index < length + 1) {
            return (int) index;
        }
        throw outside(index, length, collection, at);
    }

    /** One end of a slice, which may lie past the last item. */
    public static int bound(double index, int length, Object collection, LocatedNode at) {
        if (index >= 0) {
            return index < length ? (int) index : length;
        }
        throw outside(index, length, collection, at);
    }

    public static ScriptError outside(double index, int length, Object collection, LocatedNode at) {
        at.expectFailure();
        return describe(index, length, collection, at);
    }

    @TruffleBoundary
    private static ScriptError describe(double index, int length, Object collection, LocatedNode at) {
        boolean isList = !(collection instanceof TruffleString || collection instanceof Bytes);
        String size = isList
                ? "list of " + Messages.count(length, "item")
                : collection instanceof Bytes
                        ? "run of " + Messages.count(length, "byte")
                        : "string of " + Messages.count(length, "character");
        String hint = index < 0
                ? "An index cannot be negative; the last is at 'Len(x) - 1'." + (isList ? " 'x.Last()' gives it." : "")
                : "The indexes run from 0 to " + (length - 1) + ".";
        return at.fail(ErrorKind.INDEX, "Index {} is out of range for a {}.", index, size)
                .hint(length == 0 ? null : hint);
    }
}
