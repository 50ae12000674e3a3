package org.aleng.shared.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.utilities.TriState;
import org.aleng.shared.ScriptLanguage;

/** The base of a language's own values. It gives tools and hosts their language, type, printed form and identity. */
@ExportLibrary(InteropLibrary.class)
public abstract class ScriptObject implements TruffleObject {
    public abstract ScriptLanguage language();

    /** What tools and hosts show in place of the printed form, or null. */
    protected String display() {
        return null;
    }

    /** What stands for its type, for tools and hosts. */
    protected Object type() {
        return new TypeObject(language(), language().typeName(this));
    }

    @ExportMessage
    public final boolean hasLanguage() {
        return true;
    }

    @ExportMessage
    @TruffleBoundary
    public final Class<? extends TruffleLanguage<?>> getLanguage() {
        return language().getClass();
    }

    @ExportMessage
    @TruffleBoundary
    public final Object toDisplayString(boolean allowSideEffects) {
        String own = display();
        return own != null ? own : LanguageView.displaySafely(language(), this, allowSideEffects);
    }

    @ExportMessage
    public final boolean hasMetaObject() {
        return true;
    }

    @ExportMessage
    @TruffleBoundary
    public final Object getMetaObject() {
        return type();
    }

    @ExportMessage
    public final TriState isIdenticalOrUndefined(Object other) {
        return other instanceof ScriptObject ? TriState.valueOf(other == this) : TriState.UNDEFINED;
    }

    @ExportMessage
    @TruffleBoundary
    public final int identityHashCode() {
        return System.identityHashCode(this);
    }
}
