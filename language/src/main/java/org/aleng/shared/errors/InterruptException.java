package org.aleng.shared.errors;

import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.ExceptionType;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.nodes.Node;

/** A stop that no script can catch, and that leaves the context usable. */
@ExportLibrary(InteropLibrary.class)
@SuppressWarnings("serial")
public final class InterruptException extends AbstractTruffleException {
    /** Stands in for a stop that passed no safepoint: a thread's interrupt, or one that a stack overflow swallowed. */
    public InterruptException(Node location) {
        this("Execution got interrupted.", location);
    }

    public InterruptException(String message, Node location) {
        super(message, location);
    }

    @ExportMessage
    ExceptionType getExceptionType() {
        return ExceptionType.INTERRUPT;
    }
}
