package org.aleng.shared.errors;

import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.ExceptionType;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.nodes.Node;

/** Ends the script with a status. The host decides what that means, so the JVM and other contexts live on. */
@ExportLibrary(InteropLibrary.class)
@SuppressWarnings("serial")
public final class ExitException extends AbstractTruffleException {
    private final int status;

    public ExitException(int status, Node location) {
        super("The script asked to exit.", location);
        this.status = status;
    }

    @ExportMessage
    ExceptionType getExceptionType() {
        return ExceptionType.EXIT;
    }

    @ExportMessage
    int getExceptionExitStatus() {
        return status;
    }
}
