package org.aleng.dialects.lns.builtins;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Specialization;
import org.aleng.dialects.lns.values.Printer;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.library.Builtin;
import org.aleng.shared.library.BuiltinNode;
import org.aleng.shared.system.Console;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Strings;

/** The built-ins for the standard streams. */
final class ConsoleBuiltins {
    private ConsoleBuiltins() {}

    @TruffleBoundary
    private static Object write(Object[] values, String end, LocatedNode at) {
        Console console = at.context().console();
        for (int i = 0; i < values.length - 1; i++) {
            console.print(Printer.print(at.language(), values[i], at), at);
        }
        String last = values.length == 0 ? "" : Printer.print(at.language(), values[values.length - 1], at);
        console.print(last + end, at);
        return Null.VALUE;
    }

    private static Object orNull(String text) {
        return text == null ? Null.VALUE : Strings.of(text);
    }

    @Builtin(signature = "print($values)", help = "Writes the values, with nothing between or after them.")
    abstract static class Print extends BuiltinNode.Unary {
        @Specialization
        Object print(Object[] values) {
            return write(values, "", this);
        }
    }

    @Builtin(signature = "println($values)", help = "Writes the values, and ends the line.")
    abstract static class PrintLine extends BuiltinNode.Unary {
        @Specialization
        Object print(Object[] values) {
            return write(values, "\n", this);
        }
    }

    @Builtin(signature = "read()", help = "The next word of standard input, or null at its end.")
    abstract static class Read extends BuiltinNode.Nullary {
        @Specialization
        Object read() {
            return orNull(context().console().readWord(this));
        }
    }

    @Builtin(
            signature = "readln()",
            help = "The words that are left on the current line of standard input, or else its next line, or null.")
    abstract static class ReadLine extends BuiltinNode.Nullary {
        @Specialization
        Object read() {
            return orNull(context().console().readLine(this));
        }
    }

    @Builtin(signature = "readnr()", help = "The next word of standard input as a number, or null if it is none.")
    abstract static class ReadNumber extends BuiltinNode.Nullary {
        @Specialization
        Object read() {
            return Builtins.toNumber(orNull(context().console().readWord(this)));
        }
    }

    @Builtin(
            signature = "readbool()",
            help = "The next word of standard input as a boolean: true or 1, false or 0. Null if it is none of them.")
    abstract static class ReadBoolean extends BuiltinNode.Nullary {
        @Specialization
        @TruffleBoundary
        Object read() {
            return switch (String.valueOf(context().console().readWord(this))) {
                case "true", "1" -> true;
                case "false", "0" -> false;
                default -> Null.VALUE;
            };
        }
    }
}
