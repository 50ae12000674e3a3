package org.aleng.shared.errors;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.ExceptionType;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import org.aleng.shared.ScriptLanguage;

/** Decides what a script may catch. An exit, an interrupt, a cancellation and the memory limit belong to the host. */
public final class Catching {
    private Catching() {}

    public static boolean isCatchable(AbstractTruffleException exception) {
        return exception instanceof ScriptError error ? error.kind() != ErrorKind.MEMORY : isForeignError(exception);
    }

    @TruffleBoundary
    private static boolean isForeignError(AbstractTruffleException exception) {
        try {
            ExceptionType type = InteropLibrary.getUncached().getExceptionType(exception);
            return type != ExceptionType.EXIT && type != ExceptionType.INTERRUPT;
        } catch (UnsupportedMessageException e) {
            throw CompilerDirectives.shouldNotReachHere(e);
        }
    }

    /** Gives the error object that a handler at {@code catcher} receives, or throws on what it may not have. */
    public static ScriptError accept(AbstractTruffleException exception, LocatedNode catcher) {
        ScriptError error = exception instanceof ScriptError own ? own : wrap(exception, catcher);
        if (error.kind() == ErrorKind.MEMORY) {
            throw error;
        } else if (error.kind() == ErrorKind.RECURSION) {
            // A handler at the very end of the stack would overflow it again, so the error goes on to one further out.
            if (!CallDepth.hasRoom()) {
                throw error;
            }
            stopIfHostAsked(catcher.language(), catcher);
        }
        error.catcher = catcher;
        return error;
    }

    @TruffleBoundary
    private static ScriptError wrap(AbstractTruffleException exception, LocatedNode catcher) {
        if (!isForeignError(exception)) {
            throw exception;
        }
        TruffleLanguage.Env env = catcher.context().env();
        if (env.isHostException(exception) && env.asHostException(exception) instanceof StackOverflowError) {
            return ScriptError.recursion(catcher.language(), catcher);
        }
        InteropLibrary interop = InteropLibrary.getUncached();
        try {
            Object message = interop.hasExceptionMessage(exception)
                    ? interop.getExceptionMessage(exception)
                    : interop.toDisplayString(exception);
            return ScriptError.foreign(exception, interop.asString(message), catcher);
        } catch (UnsupportedMessageException e) {
            throw CompilerDirectives.shouldNotReachHere(e);
        }
    }

    /** Comes before a clean-up that an error has led to. */
    public static void beforeCleanup(RuntimeException pending, LocatedNode at) {
        if (pending instanceof ScriptError error && error.kind() == ErrorKind.RECURSION) {
            stopIfHostAsked(at.language(), at);
        }
    }

    /**
     * Truffle stops a script by running an action on the script's own stack. At the stack's end that overflows too, and
     * the request is gone, so a script that went on after the overflow could never be stopped. Its traces remain.
     */
    @TruffleBoundary
    static void stopIfHostAsked(ScriptLanguage language, LocatedNode at) {
        if (Thread.currentThread().isInterrupted()
                || language.context(at).env().getContext().isCancelling()) {
            throw new InterruptException(at);
        }
    }
}
