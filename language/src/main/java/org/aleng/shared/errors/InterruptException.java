package org.aleng.shared.errors;

import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.ExceptionType;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.nodes.Node;

/** Stands in for a stop that the host asked for and a stack overflow swallowed. See {@link Catching#stopIfHostAsked}. */
@ExportLibrary(InteropLibrary.class)
@SuppressWarnings("serial")
final class InterruptException extends AbstractTruffleException {
    InterruptException(Node location) {
        super("Execution got interrupted.", location);
    }

    @ExportMessage
    ExceptionType getExceptionType() {
        return ExceptionType.INTERRUPT;
    }
}
