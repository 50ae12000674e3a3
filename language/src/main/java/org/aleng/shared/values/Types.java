package org.aleng.shared.values;

import com.oracle.truffle.api.dsl.ImplicitCast;
import com.oracle.truffle.api.dsl.TypeSystem;

/** The types that travel between nodes unboxed. See {@link Numbers} for why an int may stand for a double. */
@TypeSystem({int.class, long.class, double.class, boolean.class})
public abstract class Types {
    protected Types() {}

    @ImplicitCast
    public static double widen(int value) {
        return value;
    }
}
