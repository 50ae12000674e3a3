package org.aleng.shared.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import org.aleng.shared.ScriptLanguage;

/** A type as tools and hosts see it: a name, and the values that a language calls by it. */
@ExportLibrary(InteropLibrary.class)
final class TypeObject implements TruffleObject {
    /** No script holds a scope, so no language has a name for one. */
    static final String SCOPE = "Scope";

    private final ScriptLanguage language;
    private final String name;

    TypeObject(ScriptLanguage language, String name) {
        this.language = language;
        this.name = name;
    }

    @ExportMessage
    boolean isMetaObject() {
        return true;
    }

    @ExportMessage(name = "getMetaQualifiedName")
    @ExportMessage(name = "getMetaSimpleName")
    String name() {
        return name;
    }

    @ExportMessage
    @TruffleBoundary
    boolean isMetaInstance(Object value) {
        Object plain = value instanceof LanguageView view ? view.delegate : value;
        return name.equals(plain instanceof ScopeObject ? SCOPE : language.typeName(Adoption.adopt(language, plain)));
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
    String toDisplayString(@SuppressWarnings("unused") boolean allowSideEffects) {
        return name;
    }
}
