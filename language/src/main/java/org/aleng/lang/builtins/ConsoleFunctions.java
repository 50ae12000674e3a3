package org.aleng.lang.builtins;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import org.aleng.lang.values.Printer;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.library.Builtin;
import org.aleng.shared.library.BuiltinNode;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Strings;

/** The global functions for the standard streams. */
final class ConsoleFunctions {
    private ConsoleFunctions() {}

    private static TruffleString text(Object value, LocatedNode at) {
        return value instanceof TruffleString text ? text : Strings.of(Printer.print(value, at));
    }

    @Builtin(
            signature = "Print($values)",
            returns = "Null",
            help = "Writes each value on a line of its own. Without values, it writes an empty line.")
    abstract static class Print extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        Object print(Object[] values) {
            for (Object value : values.length == 0 ? new Object[] {Strings.EMPTY} : values) {
                context().console().print(text(value, this), true, this);
            }
            return Null.VALUE;
        }
    }

    @Builtin(
            signature = "PrintRaw($values)",
            returns = "Null",
            help = "Writes the values with nothing between or after them.")
    abstract static class PrintRaw extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        Object print(Object[] values) {
            for (Object value : values) {
                context().console().print(text(value, this), false, this);
            }
            return Null.VALUE;
        }
    }

    @Builtin(
            signature = "Input(prompt?: String)",
            returns = "String|Null",
            help = "Writes the prompt, and gives the next line of standard input, or null at its end.")
    abstract static class Input extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        Object input(Object prompt) {
            if (prompt != Null.VALUE) {
                context().console().print(Printer.print(prompt, this), this);
            }
            TruffleString line = context().console().readText(this);
            return line == null ? Null.VALUE : line;
        }
    }
}
