package org.aleng.lang.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.InteropLibrary;
import org.aleng.lang.AlengLanguage;
import org.aleng.shared.interop.JavaBoxes;

/** Finds keys in a foreign hash. Aleng has one kind of number, and a Java map tells an {@code Integer} from a {@code Long}. */
public final class ForeignKeys {
    private ForeignKeys() {}

    /** The key in the form in which the hash has it, or null if it has not. */
    @TruffleBoundary
    public static Object find(Object hash, Object key) {
        AlengLanguage language = AlengLanguage.get(null);
        Env env = language.context(null).env();
        Object given = language.export(key);
        if (has(hash, given, env)) {
            return given;
        } else if (InteropLibrary.getUncached().hasHashEntries(hash)) {
            for (Object form : JavaBoxes.otherForms(given, env)) {
                if (has(hash, form, env)) {
                    return form;
                }
            }
        }
        return null;
    }

    private static boolean has(Object hash, Object key, Env env) {
        try {
            return InteropLibrary.getUncached().isHashEntryReadable(hash, key);
        } catch (AbstractTruffleException e) {
            // That is how a sorted map says that a key of another type is not among its own.
            if (env.isHostException(e) && env.asHostException(e) instanceof ClassCastException) {
                return false;
            }
            throw e;
        }
    }
}
