package org.aleng.shared.interop;

import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;

/** The base of the sets of variables that debuggers and hosts look into. */
@ExportLibrary(InteropLibrary.class)
public abstract class ScopeObject extends MemberObject {
    @Override
    protected final Object type() {
        return new TypeObject(language(), TypeObject.SCOPE);
    }

    @ExportMessage
    public final boolean isScope() {
        return true;
    }
}
