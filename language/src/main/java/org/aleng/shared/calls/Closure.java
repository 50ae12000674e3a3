package org.aleng.shared.calls;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import org.aleng.shared.storage.Cell;

/**
 * A script's function with the outer variables that it uses. It holds just those, never a whole frame: the value of
 * each one that cannot change, and the {@link Cell} of each one that can.
 */
public final class Closure extends Callable {
    @CompilationFinal(dimensions = 1)
    private final Object[] captures;

    public Closure(FunctionTemplate template, Object[] captures) {
        super(template);
        this.captures = captures;
    }

    public FunctionTemplate template() {
        return (FunctionTemplate) code;
    }

    public boolean hasCaptures() {
        return captures.length > 0;
    }

    public Object capture(int index) {
        return captures[index];
    }
}
