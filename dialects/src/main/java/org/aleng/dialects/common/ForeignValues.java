package org.aleng.dialects.common;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import org.aleng.shared.ScriptLanguage;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.interop.Adoption;

/** What a dialect asks of a value that belongs to the host or to another language. */
public final class ForeignValues {
    private static final InteropLibrary INTEROP = InteropLibrary.getUncached();

    private ForeignValues() {}

    @TruffleBoundary
    public static boolean isList(Object value) {
        return INTEROP.hasArrayElements(value);
    }

    @TruffleBoundary
    public static boolean isFunction(Object value) {
        return INTEROP.isExecutable(value) || INTEROP.isInstantiable(value);
    }

    @TruffleBoundary
    public static boolean areIdentical(Object a, Object b) {
        return a == b || INTEROP.isIdentical(a, b, INTEROP);
    }

    /** As its own language prints it. */
    @TruffleBoundary
    public static String display(Object value) {
        try {
            return INTEROP.asString(INTEROP.toDisplayString(value));
        } catch (UnsupportedMessageException e) {
            throw CompilerDirectives.shouldNotReachHere(e);
        }
    }

    /** The node may be null. */
    @TruffleBoundary
    public static long length(Object list, LocatedNode at) {
        try {
            return INTEROP.getArraySize(list);
        } catch (UnsupportedMessageException e) {
            throw ScriptError.of(null, at, ErrorKind.TYPE, "This list cannot be measured.");
        }
    }

    /** In the language's own form. The node may be null. */
    @TruffleBoundary
    public static Object item(ScriptLanguage language, Object list, long index, LocatedNode at) {
        try {
            return Adoption.adopt(language, INTEROP.readArrayElement(list, index));
        } catch (InteropException e) {
            throw ScriptError.of(language, at, ErrorKind.INDEX, "Item {} of this list cannot be read.", index);
        }
    }
}
