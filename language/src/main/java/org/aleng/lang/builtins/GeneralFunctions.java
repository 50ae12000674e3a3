package org.aleng.lang.builtins;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Specialization;
import org.aleng.lang.nodes.operators.TruthNode;
import org.aleng.lang.values.DeepCopy;
import org.aleng.lang.values.Equality;
import org.aleng.lang.values.Printer;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.ExitException;
import org.aleng.shared.library.Builtin;
import org.aleng.shared.library.BuiltinNode;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Numbers;

/** The global functions for values of any type, and for ending a program. */
final class GeneralFunctions {
    private GeneralFunctions() {}

    @Builtin(
            signature = "Equals(a, b)",
            returns = "Boolean",
            help =
                    "Compares lists, maps and instances by their content, at any depth. The order of a map's keys does not count.")
    abstract static class Equals extends BuiltinNode.Binary {
        @Specialization
        boolean compare(Object a, Object b) {
            return Equality.deep(a, b, this);
        }
    }

    @Builtin(signature = "Copy(value)", help = "Copies a list, a map or an instance, and all those inside it.")
    abstract static class Copy extends BuiltinNode.Unary {
        @Specialization
        Object copy(Object value) {
            return DeepCopy.of(value, this);
        }
    }

    @Builtin(
            signature = "Assert(condition, message?)",
            help = "Raises an `AssertionError` unless the condition counts as true.")
    abstract static class Assert extends BuiltinNode.Binary {
        @Specialization
        Object check(Object condition, Object message, @Cached TruthNode truth) {
            if (!truth.executeWith(condition)) {
                expectFailure();
                throw fail(
                        ErrorKind.ASSERTION,
                        "{}",
                        message == Null.VALUE ? "The assertion failed." : Printer.print(message, this));
            }
            return Null.VALUE;
        }
    }

    @Builtin(
            signature = "Exit(status?: Number)",
            help = "Ends the program at once, with a status from 0 to 255, or 0. No `Catch` or `Finally` runs.")
    abstract static class Exit extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        Object exit(Object given) {
            double status = given == Null.VALUE ? 0 : Numbers.toDouble(given);
            if (!Numbers.isInt(status) || status < 0 || status > 255) {
                throw fail(ErrorKind.VALUE, "'Exit' needs a whole number from 0 to 255, but got {}.", status);
            }
            throw new ExitException((int) status, this);
        }
    }
}
