package org.aleng.lang.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.InteropLibrary;
import java.util.List;
import org.aleng.lang.AlengLanguage;
import org.aleng.shared.values.Numbers;

/** Finds keys in a foreign hash. Aleng has one kind of number, and a Java map tells an {@code Integer} from a {@code Long}. */
public final class ForeignKeys {
    private ForeignKeys() {}

    /** The key in the form in which the hash has it, or null if it has not. */
    @TruffleBoundary
    public static Object find(Object hash, Object key) {
        for (Object form : formsOf(key)) {
            if (has(hash, form)) {
                return form;
            }
        }
        return null;
    }

    private static List<Object> formsOf(Object key) {
        if (!Numbers.isNumber(key)) {
            return List.of(key);
        }
        double number = Numbers.toDouble(key);
        return (long) number == number ? List.of(Numbers.narrow(number), (long) number, number) : List.of(key);
    }

    private static boolean has(Object hash, Object key) {
        try {
            return InteropLibrary.getUncached().isHashEntryReadable(hash, key);
        } catch (AbstractTruffleException e) {
            // That is how a sorted map says that a key of another type is not among its own.
            TruffleLanguage.Env env = AlengLanguage.get(null).context(null).env();
            if (env.isHostException(e) && env.asHostException(e) instanceof ClassCastException) {
                return false;
            }
            throw e;
        }
    }
}
