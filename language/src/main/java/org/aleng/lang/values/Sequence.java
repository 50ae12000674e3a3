package org.aleng.lang.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import org.aleng.lang.AlengLanguage;
import org.aleng.shared.ScriptLanguage;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.interop.ScriptObject;

/** Values that are made one at a time while a loop walks them, such as the lines of a file. */
@ExportLibrary(InteropLibrary.class)
public abstract class Sequence extends ScriptObject {
    /** Starts a walk. The loop closes the cursor however it ends. */
    public abstract Cursor open(LocatedNode at);

    @Override
    public final ScriptLanguage language() {
        return AlengLanguage.get(null);
    }

    @ExportMessage
    public final boolean hasIterator() {
        return true;
    }

    @ExportMessage
    @TruffleBoundary
    public final Object getIterator() {
        return new SequenceIterator(this);
    }
}
