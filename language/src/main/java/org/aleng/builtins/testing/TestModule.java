package org.aleng.builtins.testing;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.List;
import org.aleng.AlengLanguage;
import org.aleng.nodes.calls.BuiltinNode;
import org.aleng.runtime.Null;
import org.aleng.runtime.Strings;
import org.aleng.runtime.functions.BoundMethod;
import org.aleng.runtime.functions.Builtin;
import org.aleng.runtime.functions.BuiltinFunction;
import org.aleng.runtime.functions.Library;
import org.aleng.values.AlengMap;

/** {@code std/test}. */
public final class TestModule {
    public static final Library LIBRARY = new Library(
            "std/test",
            "Suites of tests. A test is a function without parameters, and passes unless it raises an error.",
            List.of(TestModuleFactory.getFactories()),
            new Library.Constant("Assert", "A map of the assertions.", context -> members(Assertions.LIBRARY, null)));

    /** The functions that scripts reach through a value of this module. */
    public static final List<Library> PARTS = List.of(SuiteMethods.LIBRARY, Assertions.LIBRARY);

    private TestModule() {}

    /** A map of a library's functions, bound to the receiver if there is one. */
    private static AlengMap members(Library library, Object receiver) {
        AlengMap members = AlengMap.empty(null);
        for (String name : library.names()) {
            BuiltinFunction function = AlengLanguage.get(null).builtin(library.find(name));
            members.putField(Strings.of(name), receiver == null ? function : new BoundMethod(function, receiver));
        }
        return members;
    }

    @Builtin(signature = "CreateSuite(name: String)", help = "Gives an empty suite, which has `Add` and `Run`.")
    abstract static class CreateSuite extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        AlengMap create(TruffleString name) {
            return members(SuiteMethods.LIBRARY, new Suite(Strings.toJava(name)));
        }
    }

    @Builtin(
            signature = "RunAll()",
            help = "Runs each suite that has a test which has not run yet, and gives the number of tests that failed.")
    abstract static class RunAll extends BuiltinNode.Nullary {
        @Specialization
        @TruffleBoundary
        int run(@Cached Invoker invoker) {
            return Runner.of(this).runWaiting(invoker);
        }
    }

    @Builtin(
            signature = "OnResult(listener: Function)",
            help = "From now on, calls the listener after each test with a map of `suite`, `description`, `seconds` and"
                    + " `error`, which is null if the test passed.")
    abstract static class OnResult extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        Object listen(Object listener) {
            Runner.of(this).addListener(listener);
            return Null.VALUE;
        }
    }
}
