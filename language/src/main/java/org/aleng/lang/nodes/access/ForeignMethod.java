package org.aleng.lang.nodes.access;

import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import org.aleng.lang.values.ForeignKeys;
import org.aleng.shared.ScriptLanguage;
import org.aleng.shared.calls.Arguments;
import org.aleng.shared.calls.Callable;
import org.aleng.shared.calls.CallerNode;
import org.aleng.shared.calls.Code;
import org.aleng.shared.calls.JavaCall;
import org.aleng.shared.calls.OutboundCallNode;
import org.aleng.shared.interop.Adoption;
import org.aleng.shared.storage.Namespace;

/** Stands for a foreign object's method between its look-up and its call, which that object's language does in one step. */
final class ForeignMethod extends Callable {
    ForeignMethod(ScriptLanguage language, String name) {
        super(new Code(language, name, 0, Code.ANY_NUMBER) {
            @Override
            public CallerNode createCaller() {
                return new Invoker(name);
            }
        });
    }

    /** Modules hold plain functions, and a hash's own entries come before the methods of its class. */
    static boolean exists(Object receiver, String name) {
        InteropLibrary interop = InteropLibrary.getUncached();
        return !(receiver instanceof Namespace)
                && interop.isMemberInvocable(receiver, name)
                && ForeignKeys.find(receiver, name) == null;
    }

    /** Truffle's own value for a method does not tell whose it is, which rounding its arguments needs. */
    static boolean takesFloats(Object receiver, String name, Env env) {
        return env.isHostObject(receiver) && exists(receiver, name) && JavaCall.takesFloats(receiver, name, env);
    }

    private static final class Invoker extends CallerNode {
        @Child
        private InteropLibrary interop = InteropLibrary.getFactory().createDispatched(3);

        private final String name;

        Invoker(String name) {
            this.name = name;
        }

        @Override
        public Object call(Object[] arguments) {
            Object[] given = OutboundCallNode.exported(language(), arguments);
            try {
                return Adoption.adopt(language(), interop.invokeMember(arguments[Arguments.SELF], name, given));
            } catch (InteropException e) {
                expectFailure();
                return Adoption.adopt(
                        language(), OutboundCallNode.retry(e, arguments[Arguments.SELF], name, given, this));
            }
        }
    }
}
