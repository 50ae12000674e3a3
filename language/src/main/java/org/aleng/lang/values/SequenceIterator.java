package org.aleng.lang.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.StopIterationException;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import org.aleng.shared.ScriptLanguage;
import org.aleng.shared.ScriptRootNode;
import org.aleng.shared.errors.LocatedNode;

/** A walk of a {@link Sequence} by the host or another language. */
@ExportLibrary(InteropLibrary.class)
final class SequenceIterator implements TruffleObject {
    private final LocatedNode at;
    private final Cursor cursor;
    private boolean waiting;
    private boolean over;

    /** A cursor raises its errors at a node, and no script stands behind this walk to lend one. */
    private static final class Outside extends ScriptRootNode {
        @Child
        private LocatedNode place = new LocatedNode() {};

        Outside(ScriptLanguage language) {
            super(language, null, "iterator", null);
            adoptChildren();
        }

        @Override
        public Object execute(VirtualFrame frame) {
            throw new UnsupportedOperationException();
        }
    }

    SequenceIterator(Sequence sequence) {
        at = new Outside(sequence.language()).place;
        cursor = sequence.open(at);
    }

    @ExportMessage
    boolean isIterator() {
        return true;
    }

    @ExportMessage
    @TruffleBoundary
    boolean hasIteratorNextElement() {
        if (!waiting && !over) {
            try {
                waiting = cursor.advance(at);
            } finally {
                if (!waiting) {
                    over = true;
                    cursor.close();
                }
            }
        }
        return waiting;
    }

    @ExportMessage
    @TruffleBoundary
    Object getIteratorNextElement() throws StopIterationException {
        if (!hasIteratorNextElement()) {
            throw StopIterationException.create();
        }
        waiting = false;
        return at.language().export(cursor.item());
    }
}
