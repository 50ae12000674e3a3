package org.aleng.shared.calls;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.DirectCallNode;
import com.oracle.truffle.api.nodes.IndirectCallNode;
import org.aleng.shared.errors.LocatedNode;

/**
 * The inline cache of a call site. It remembers the {@link Code} of its callees and not the callees, so the compiler
 * can inline a closure that is made anew for each call.
 */
public abstract class DispatchNode extends LocatedNode {
    static final int CACHE_SIZE = 6;

    /** The array is laid out as {@link Arguments} says. */
    public abstract Object execute(Object callee, Object[] arguments);

    public final Object call(Object callee) {
        return execute(callee, new Object[] {callee, null});
    }

    public final Object call(Object callee, Object argument) {
        return execute(callee, new Object[] {callee, null, argument});
    }

    public final Object call(Object callee, Object first, Object second) {
        return execute(callee, new Object[] {callee, null, first, second});
    }

    @Specialization(guards = "callee.code == code", limit = "CACHE_SIZE")
    final Object direct(
            @SuppressWarnings("unused") Closure callee,
            Object[] arguments,
            @Cached("ownCode(callee)") Code code,
            @Cached("create(code.target())") DirectCallNode call) {
        code.checkArity(Arguments.count(arguments), this);
        return call.call(arguments);
    }

    @Specialization(guards = "callee.code == code", limit = "CACHE_SIZE")
    final Object inlined(
            @SuppressWarnings("unused") Callable callee,
            Object[] arguments,
            @Cached("inlinableCode(callee)") Code code,
            @Cached("code.createCaller()") CallerNode caller) {
        code.checkArity(Arguments.count(arguments), this);
        return caller.call(arguments);
    }

    @Specialization(guards = "isOwn(callee)")
    final Object indirect(Callable callee, Object[] arguments, @Cached IndirectCallNode call) {
        callee.code.checkArity(Arguments.count(arguments), this);
        return call.call(callee.code.target(), arguments);
    }

    @Specialization(guards = "!isOwn(callee)")
    static Object foreign(Object callee, Object[] arguments, @Cached OutboundCallNode call) {
        return call.execute(callee, arguments);
    }

    /** A sister language's function has other values, so it is called as a foreign one. */
    final boolean isOwn(Object callee) {
        return callee instanceof Callable callable && callable.code.language() == language();
    }

    final Code ownCode(Callable callee) {
        return isOwn(callee) ? callee.code : null;
    }

    final Code inlinableCode(Callable callee) {
        return callee instanceof Closure ? null : ownCode(callee);
    }
}
