package org.aleng.lang.builtins.testing;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.List;
import org.aleng.lang.values.AlengMap;
import org.aleng.shared.calls.BoundMethod;
import org.aleng.shared.library.Builtin;
import org.aleng.shared.library.BuiltinInfo;
import org.aleng.shared.library.BuiltinNode;
import org.aleng.shared.library.Library;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Strings;

/** {@code std/test}. */
public final class TestModule {
    public static final Library LIBRARY = new Library(
            "std/test",
            "Suites of tests. A test is a function without parameters, and passes unless it raises an error.",
            List.of(TestModuleFactory.getFactories()),
            new Library.Constant(
                    "Assert",
                    "Holds the assertions. Calling it works as the global `Assert` does.",
                    context -> new AssertObject()));

    /** The functions that scripts reach through a value of this module. */
    public static final List<Library> PARTS = List.of(SuiteMethods.LIBRARY, Assertions.LIBRARY);

    private TestModule() {}

    @Builtin(signature = "CreateSuite(name: String)", help = "Gives an empty suite, which has `Add` and `Run`.")
    abstract static class CreateSuite extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        AlengMap create(TruffleString name) {
            Suite suite = new Suite(Strings.toJava(name));
            AlengMap methods = AlengMap.empty(this);
            for (BuiltinInfo method : SuiteMethods.LIBRARY.functions()) {
                methods.putField(
                        Strings.of(method.name()), new BoundMethod(language().builtin(method), suite));
            }
            return methods;
        }
    }

    @Builtin(
            signature = "RunAll()",
            returns = "Number",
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

    @Builtin(
            signature = "OnTestStart(listener: Function)",
            returns = "Null",
            help = "From now on, calls the listener before each test with a map of `suite` and `description`.")
    abstract static class OnTestStart extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        Object listen(Object listener) {
            Runner.of(this).addStartListener(listener);
            return Null.VALUE;
        }
    }

    @Builtin(
            signature = "FilterTests(part: String, skipped?: Function)",
            returns = "Null",
            help =
                    "From now on, runs only the tests whose `suite: description` contains the part, in any letter case. It calls `skipped` for each of the others, with a map of those two.")
    abstract static class FilterTests extends BuiltinNode.Binary {
        @Specialization
        @TruffleBoundary
        Object filter(TruffleString part, Object skipped) {
            Runner.of(this).keepOnly(Strings.toJava(part), skipped);
            return Null.VALUE;
        }
    }
}
