package org.aleng.lang.builtins.testing;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.List;
import org.aleng.shared.library.Builtin;
import org.aleng.shared.library.BuiltinNode;
import org.aleng.shared.library.Library;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Strings;

/** What {@code CreateSuite} gives. The receiver is always a {@link Suite}, a type that scripts cannot name. */
final class SuiteMethods {
    static final Library LIBRARY =
            new Library("Suites", "Called on what `CreateSuite` gives.", List.of(SuiteMethodsFactory.getFactories()));

    private SuiteMethods() {}

    @Builtin(signature = "Any.Add(description: String, test: Function)", help = "Adds a test to the suite.")
    abstract static class Add extends BuiltinNode.Ternary {
        @Specialization
        @TruffleBoundary
        Object add(Suite suite, TruffleString description, Object test) {
            Runner.of(this).add(suite, new Suite.Test(Strings.toJava(description), test));
            return Null.VALUE;
        }
    }

    @Builtin(
            signature = "Any.Run()",
            returns = "Number",
            help =
                    "Runs the tests in order, prints a line for each and then a summary, and gives the number that failed.")
    abstract static class Run extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        int run(Suite suite, @Cached Invoker invoker) {
            return Runner.of(this).run(suite, invoker);
        }
    }
}
