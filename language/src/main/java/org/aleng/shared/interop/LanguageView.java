package org.aleng.shared.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import org.aleng.shared.ScriptLanguage;
import org.aleng.shared.errors.ScriptError;

/** Dresses a number, a string or a foreign value in a language's type names and printed forms, for tools. */
@ExportLibrary(value = InteropLibrary.class, delegateTo = "delegate")
public final class LanguageView implements TruffleObject {
    final Object delegate;
    private final ScriptLanguage language;

    public LanguageView(ScriptLanguage language, Object delegate) {
        this.language = language;
        this.delegate = delegate;
    }

    /** The host asks from outside any script, where nothing else would turn an overflow into a script's error. */
    static String displaySafely(ScriptLanguage language, Object value, boolean runsCode) {
        EntryWatcher watcher = runsCode ? language.entryWatcher() : null;
        if (watcher != null) {
            watcher.enter();
        }
        try {
            return runsCode ? language.display(value, null) : language.inspect(value);
        } catch (StackOverflowError e) {
            throw ScriptError.recursion(language, null);
        } finally {
            if (watcher != null) {
                watcher.leave();
            }
        }
    }

    @ExportMessage
    boolean hasLanguage() {
        return true;
    }

    @ExportMessage
    Class<? extends TruffleLanguage<?>> getLanguage() {
        return language.getClass();
    }

    @ExportMessage
    boolean hasMetaObject() {
        return true;
    }

    @ExportMessage
    @TruffleBoundary
    Object getMetaObject() {
        return new TypeObject(language, language.typeName(Adoption.adopt(language, delegate)));
    }

    @ExportMessage
    @TruffleBoundary
    Object toDisplayString(boolean allowSideEffects) {
        return displaySafely(language, Adoption.adopt(language, delegate), allowSideEffects);
    }
}
