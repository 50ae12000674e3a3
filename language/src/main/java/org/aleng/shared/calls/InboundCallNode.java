package org.aleng.shared.calls;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.GenerateUncached;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.interop.ArityException;
import com.oracle.truffle.api.nodes.DirectCallNode;
import com.oracle.truffle.api.nodes.IndirectCallNode;
import com.oracle.truffle.api.nodes.Node;
import org.aleng.shared.ScriptLanguage;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.interop.Adoption;
import org.aleng.shared.interop.EntryWatcher;

/** Runs a script's function for the host or another language. It stands in the caller's tree, not in one of ours. */
@GenerateUncached
public abstract class InboundCallNode extends Node {
    abstract Object execute(Callable callee, Object[] arguments) throws ArityException;

    public final Object call(Callable callee, Object[] arguments) throws ArityException {
        EntryWatcher watcher = callee.language().entryWatcher();
        if (watcher != null) {
            enter(watcher);
        }
        try {
            return execute(callee, arguments);
        } catch (ScriptError e) {
            throw e.leaving();
        } finally {
            if (watcher != null) {
                leave(watcher);
            }
        }
    }

    @TruffleBoundary
    private static void enter(EntryWatcher watcher) {
        watcher.enter();
    }

    @TruffleBoundary
    private static void leave(EntryWatcher watcher) {
        watcher.leave();
    }

    @Specialization(guards = "callee.code == code", limit = "3")
    static Object direct(
            Callable callee,
            Object[] arguments,
            @Cached("callee.code") Code code,
            @Cached("create(code.target())") DirectCallNode call)
            throws ArityException {
        return code.language().export(call.call(adopted(callee, code.language(), arguments)));
    }

    @Specialization(replaces = "direct")
    @TruffleBoundary
    static Object indirect(Callable callee, Object[] arguments, @Cached IndirectCallNode call) throws ArityException {
        return callee.language().export(call.call(callee.code.target(), adopted(callee, callee.language(), arguments)));
    }

    private static Object[] adopted(Callable callee, ScriptLanguage language, Object[] arguments)
            throws ArityException {
        Code signature = callee.code;
        if (!signature.accepts(arguments.length)) {
            int most = signature.most() == Code.ANY_NUMBER ? -1 : signature.most();
            throw ArityException.create(signature.fewest(), most, arguments.length);
        }
        Object[] call = new Object[Arguments.FIRST + arguments.length];
        call[Arguments.CALLEE] = callee;
        for (int i = 0; i < arguments.length; i++) {
            call[Arguments.FIRST + i] = Adoption.adopt(language, arguments[i]);
        }
        return call;
    }
}
