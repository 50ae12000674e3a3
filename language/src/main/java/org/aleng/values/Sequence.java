package org.aleng.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import org.aleng.AlengLanguage;
import org.aleng.nodes.LocatedNode;
import org.aleng.runtime.ScriptLanguage;
import org.aleng.runtime.interop.ScriptObject;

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
