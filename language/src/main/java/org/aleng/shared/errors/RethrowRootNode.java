package org.aleng.shared.errors;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.RootNode;
import org.aleng.shared.ScriptLanguage;

/**
 * Gives a place to an exception that has none, such as one from a method of a Java list. Truffle notes a place only
 * where an exception leaves a call, so this makes one.
 */
public final class RethrowRootNode extends RootNode {
    private RethrowRootNode(ScriptLanguage language) {
        super(language);
    }

    /** Never returns. */
    @TruffleBoundary
    public static AbstractTruffleException from(LocatedNode at, AbstractTruffleException exception) {
        new RethrowRootNode(at.language()).getCallTarget().call(at, exception);
        return exception;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        throw (AbstractTruffleException) frame.getArguments()[0];
    }

    @Override
    public boolean isInternal() {
        return true;
    }
}
