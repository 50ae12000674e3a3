package org.aleng.shared.values;

import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;

/** The absence of a value, in every language here. Java's own {@code null} means "no value yet" and never reaches a script. */
@ExportLibrary(InteropLibrary.class)
public final class Null implements TruffleObject {
    public static final Null VALUE = new Null();

    private Null() {}

    @ExportMessage
    boolean isNull() {
        return true;
    }

    @ExportMessage
    String toDisplayString(@SuppressWarnings("unused") boolean allowSideEffects) {
        return toString();
    }

    @Override
    public String toString() {
        return "null";
    }
}
