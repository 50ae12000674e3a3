package org.aleng.shared.storage;

import com.oracle.truffle.api.Assumption;
import org.aleng.shared.calls.Closure;
import org.aleng.shared.library.BuiltinFunction;

/**
 * What all contexts of a shared engine agree that a module's variable holds. Each has run the same code, so most
 * functions and settings are the same everywhere, and shared code can take them as constants. It need only ask whether
 * the context has come as far as the definition. The first write of anything else ends the agreement for good.
 */
public final class Consensus {
    /** A value, or null for none anywhere, that holds as long as its assumption does. */
    public record Agreed(Object value, Assumption holds) {}

    private volatile Agreed agreed = new Agreed(null, Assumption.create("global is unset everywhere"));

    /** Null once contexts differ. */
    public Agreed agreed() {
        return agreed;
    }

    /** Comes before a context writes a value, or null for none. Gives whether they still agree. */
    synchronized boolean propose(Object value) {
        Agreed before = agreed;
        boolean shareable = belongsToNoContext(value);
        if (before != null && !(shareable && value.equals(before.value()))) {
            agreed =
                    shareable && before.value() == null ? new Agreed(value, Assumption.create("contexts agree")) : null;
            before.holds().invalidate();
        }
        return agreed != null;
    }

    private static boolean belongsToNoContext(Object value) {
        if (value instanceof Closure closure) {
            return !closure.hasCaptures();
        }
        return value instanceof Number
                || value instanceof Boolean
                || value instanceof Namespace
                || value instanceof BuiltinFunction;
    }
}
