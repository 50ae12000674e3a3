package org.aleng.shared.storage;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;

/** What all the nodes that read and write one variable share, in every call and context. */
public class Slot {
    private final String name;
    private final Object valueWhenUnset;

    @CompilationFinal
    private boolean holdsDoubles;

    /** Reading the variable before it has a value gives {@code valueWhenUnset}, or an error if that is null. */
    public Slot(String name, Object valueWhenUnset) {
        this.name = name;
        this.valueWhenUnset = valueWhenUnset;
    }

    public final String name() {
        return name;
    }

    public final Object valueWhenUnset() {
        return valueWhenUnset;
    }

    /**
     * Whether writers should widen ints. After {@code sum = 0}, a loop that adds fractions then sees one type and not
     * two. It is only a hint, so code that was compiled before it changed stays right.
     */
    public final boolean holdsDoubles() {
        return holdsDoubles;
    }

    public final void noteDouble() {
        if (CompilerDirectives.inInterpreter() && !holdsDoubles) {
            holdsDoubles = true;
        }
    }
}
