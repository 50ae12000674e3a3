package org.aleng.lang.builtins.testing;

import com.oracle.truffle.api.dsl.NeverDefault;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import org.aleng.shared.calls.Callable;
import org.aleng.shared.calls.DispatchNode;
import org.aleng.shared.calls.DispatchNodeGen;
import org.aleng.shared.errors.Catching;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.errors.ScriptError;

/** Calls a script's functions for {@code std/test}, and catches what a {@code Try} would. */
final class Invoker extends LocatedNode {
    @Child
    private DispatchNode dispatch = DispatchNodeGen.create();

    @NeverDefault
    static Invoker create() {
        return new Invoker();
    }

    /** A function that cannot even be called must not pass for one that raises an error. */
    void checkTakesNothing(Object function) {
        if (function instanceof Callable callable) {
            callable.code.checkArity(0, this);
        }
    }

    /** The error that a call without arguments raises, or null. */
    ScriptError errorOf(Object function) {
        try {
            dispatch.call(function);
            return null;
        } catch (AbstractTruffleException e) {
            return Catching.accept(e, this);
        } catch (StackOverflowError e) {
            return Catching.accept(ScriptError.recursion(language(), this), this);
        }
    }

    void call(Object function, Object argument) {
        dispatch.call(function, argument);
    }
}
