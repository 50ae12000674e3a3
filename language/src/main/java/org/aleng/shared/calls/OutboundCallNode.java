package org.aleng.shared.calls;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.interop.ArityException;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import com.oracle.truffle.api.library.CachedLibrary;
import org.aleng.shared.ScriptLanguage;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.interop.Adoption;

/** Calls a function or constructor of the host or of another language. */
public abstract class OutboundCallNode extends LocatedNode {
    public abstract Object execute(Object callee, Object[] arguments);

    @Specialization(limit = "3")
    final Object call(Object callee, Object[] arguments, @CachedLibrary("callee") InteropLibrary interop) {
        Object[] given = exported(language(), arguments);
        try {
            if (interop.isExecutable(callee) && !isJavaScriptClass(callee, interop)) {
                return Adoption.adopt(language(), interop.execute(callee, given));
            } else if (interop.isInstantiable(callee)) {
                return Adoption.adopt(language(), interop.instantiate(callee, given));
            }
        } catch (InteropException e) {
            expectFailure();
            return Adoption.adopt(language(), retry(e, callee, null, given, this));
        }
        throw fail(ErrorKind.TYPE, "Cannot call {type}, as it is not a function.", callee);
    }

    /** Such a class says that it is executable, and then throws. Its fixed prototype tells it from a function. */
    private static boolean isJavaScriptClass(Object callee, InteropLibrary interop) {
        return interop.isInstantiable(callee)
                && interop.isMemberReadable(callee, "prototype")
                && !interop.isMemberModifiable(callee, "prototype");
    }

    /** The plain arguments out of a call's array. */
    public static Object[] exported(ScriptLanguage language, Object[] arguments) {
        Object[] given = new Object[Arguments.count(arguments)];
        for (int i = 0; i < given.length; i++) {
            given[i] = language.export(arguments[Arguments.FIRST + i]);
        }
        return given;
    }

    /** Gives a refused call of a Java method, or without a name of a constructor, its second chance. Others fail. */
    @TruffleBoundary
    public static Object retry(
            InteropException refusal, Object receiver, String method, Object[] given, LocatedNode at) {
        Env env = at.context().env();
        if (refusal instanceof UnsupportedTypeException types
                && env.isHostObject(receiver)
                && (method != null || InteropLibrary.getUncached().isInstantiable(receiver))) {
            return new JavaCall(receiver, method, given, env).retry(types, at);
        }
        throw refused(refusal, at);
    }

    /** The error for a call that the other side would not take. */
    static ScriptError refused(InteropException refusal, LocatedNode at) {
        if (refusal instanceof ArityException arity) {
            int fewest = arity.getExpectedMinArity();
            int most = arity.getExpectedMaxArity() < 0 ? Code.ANY_NUMBER : arity.getExpectedMaxArity();
            return at.fail(
                    ErrorKind.ARITY,
                    "The function takes {}, but got {}.",
                    Code.describeArity(fewest, most),
                    arity.getActualArity());
        } else if (refusal instanceof UnsupportedTypeException) {
            return at.fail(ErrorKind.TYPE, "The function does not take arguments of these types.")
                    .hint(refusal.getMessage());
        }
        return at.fail(ErrorKind.TYPE, "The function cannot be called from here.");
    }
}
