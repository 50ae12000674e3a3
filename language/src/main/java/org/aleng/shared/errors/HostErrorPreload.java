package org.aleng.shared.errors;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.RootCallTarget;
import com.oracle.truffle.api.TruffleStackTraceElement;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.Source;
import org.aleng.shared.ScriptLanguage;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;

/**
 * Sends an error out to Java and another back in, while there is room on the stack. A recursion that calls the host
 * would otherwise be the first to do so, at the stack's end, and a class that fails to initialise there is lost to the
 * whole JVM: no exception could cross again.
 */
public final class HostErrorPreload implements ProxyExecutable {
    private HostErrorPreload() {}

    public static void run(ScriptLanguage language) {
        describeAPlace(language);
        Object host = language.context(null).env().asGuestValue(new HostErrorPreload());
        try {
            InteropLibrary.getUncached().execute(host, ScriptError.recursion(language, null));
        } catch (AbstractTruffleException e) {
            if (!Catching.isCatchable(e)) {
                throw e;
            }
        } catch (InteropException e) {
            throw CompilerDirectives.shouldNotReachHere(e);
        }
    }

    /** The error that is sent has neither a call trace nor a line, and a real one has both. */
    private static void describeAPlace(ScriptLanguage language) {
        RootCallTarget callee = RootNode.createConstantNode(0).getCallTarget();
        InteropLibrary.getUncached(
                TruffleStackTraceElement.create(null, callee, null).getGuestObject());
        Source.newBuilder(language.id(), "", "").build().getLineCount();
    }

    @Override
    public Object execute(Value... error) {
        try {
            throw error[0].throwException();
        } catch (PolyglotException e) {
            throw new StackOverflowError();
        }
    }
}
