package org.aleng.lang.builtins.testing;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Specialization;
import java.util.List;
import org.aleng.lang.nodes.operators.TruthNode;
import org.aleng.lang.values.Equality;
import org.aleng.lang.values.Printer;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.errors.Messages;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.library.Builtin;
import org.aleng.shared.library.BuiltinNode;
import org.aleng.shared.library.Library;
import org.aleng.shared.values.Null;

/** The members of {@code std/test}'s {@code Assert}. */
final class Assertions {
    static final Library LIBRARY = new Library(
            "Assertions",
            "Members of `Assert`, as in `Assert.IsTrue(done)`. One that does not hold raises an `AssertionError`, which"
                    + " starts with the message if there is one.",
            List.of(AssertionsFactory.getFactories()));

    private static final int LONGEST_SHOWN = 300;
    private static final int LONGEST_AT_A_GLANCE = 60;

    private Assertions() {}

    @Builtin(
            signature = "Equals(actual, expected, message?)",
            help =
                    "Holds if the values are equal at every depth. A failure shows both, or for large ones the places where they differ.")
    abstract static class Equals extends BuiltinNode.Ternary {
        @Specialization
        @TruffleBoundary
        Object check(Object actual, Object expected, Object message) {
            if (Equality.deep(actual, expected, this)) {
                return Null.VALUE;
            }
            String got = Printer.quote(actual, this);
            String wanted = Printer.quote(expected, this);
            int length = Math.max(got.length(), wanted.length());
            List<String> differences =
                    length > LONGEST_AT_A_GLANCE ? Differences.between(actual, expected, this) : List.of();
            String hint =
                    got.equals(wanted) ? "They print alike. NaN equals nothing, and a function only itself." : null;
            if (length > LONGEST_SHOWN) {
                String start = message == Null.VALUE ? "The" : Printer.print(message, this) + ": the";
                throw fail(ErrorKind.ASSERTION, "{} values differ:\n  {}", start, String.join("\n  ", differences))
                        .hint(hint);
            }
            throw failure(message, wanted, got, this)
                    .hint(
                            hint != null || differences.isEmpty()
                                    ? hint
                                    : "They differ: " + String.join("; ", differences) + ".");
        }
    }

    @Builtin(signature = "IsTrue(value, message?)", help = "Holds if the value counts as true.")
    abstract static class IsTrue extends BuiltinNode.Binary {
        @Specialization
        Object check(Object value, Object message, @Cached TruthNode truth) {
            return truth.executeWith(value) ? Null.VALUE : wrongTruth(message, "a true value", value, this);
        }
    }

    @Builtin(signature = "IsFalse(value, message?)", help = "Holds if the value counts as false.")
    abstract static class IsFalse extends BuiltinNode.Binary {
        @Specialization
        Object check(Object value, Object message, @Cached TruthNode truth) {
            return truth.executeWith(value) ? wrongTruth(message, "a false value", value, this) : Null.VALUE;
        }
    }

    @Builtin(
            signature = "Throws(function: Function, message?)",
            help = "Holds if calling the function raises an error, and gives that error.")
    abstract static class Throws extends BuiltinNode.Binary {
        @Specialization
        @TruffleBoundary
        Object check(Object function, Object message, @Cached Invoker invoker) {
            invoker.checkTakesNothing(function);
            ScriptError error = invoker.errorOf(function);
            if (error == null) {
                throw failure(message, "an error", "none", this);
            }
            return error;
        }
    }

    @TruffleBoundary
    private static Object wrongTruth(Object message, String wanted, Object value, LocatedNode at) {
        throw failure(message, wanted, Messages.fill(at.language(), "{value}", value), at);
    }

    private static ScriptError failure(Object message, String wanted, String got, LocatedNode at) {
        String start = message == Null.VALUE ? "Expected" : Printer.print(message, at) + ": expected";
        return at.fail(ErrorKind.ASSERTION, "{} {}, but got {}.", start, wanted, got);
    }
}
