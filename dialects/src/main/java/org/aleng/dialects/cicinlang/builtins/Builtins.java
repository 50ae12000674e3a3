package org.aleng.dialects.cicinlang.builtins;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import org.aleng.dialects.cicinlang.values.Printer;
import org.aleng.dialects.cicinlang.values.Reals;
import org.aleng.dialects.common.Decimals;
import org.aleng.dialects.common.ForeignValues;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.library.Builtin;
import org.aleng.shared.library.BuiltinNode;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Strings;

/** Cicinlang's built-in functions. */
public final class Builtins {
    private Builtins() {}

    @Builtin(signature = "print(value)", help = "Writes a value, which cannot be a function, and ends the line.")
    abstract static class Print extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        Object print(Object value) {
            context().console().print(printable(value, this) + "\n", this);
            return Null.VALUE;
        }
    }

    @Builtin(signature = "str(value)", help = "Gives a value as a string.")
    abstract static class Str extends BuiltinNode.Unary {
        @Specialization
        static Object same(TruffleString text) {
            return text;
        }

        @Fallback
        @TruffleBoundary
        Object printed(Object value) {
            TruffleString text = Strings.of(Printer.print(value, this));
            limits().checkString(Strings.length(text), this);
            return text;
        }
    }

    @Builtin(signature = "input_str(prompt?)", help = "Writes the prompt, and gives the next line of standard input.")
    abstract static class InputStr extends BuiltinNode.Unary {
        @Specialization
        Object input(Object prompt) {
            return Strings.of(ask(prompt, this));
        }
    }

    @Builtin(
            signature = "input_num(prompt?)",
            help = "Writes the prompt, and gives the number on the next line of standard input.")
    abstract static class InputNum extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        Object input(Object prompt) {
            String line = ask(prompt, this);
            if (!Decimals.isNumber(line.strip())) {
                throw fail(ErrorKind.VALUE, "The input {value} is not a number.", Strings.of(line))
                        .hint("Numbers look like 12, -1.5 or 2e9.");
            }
            Object number = Reals.parse(line.strip());
            if (number == null) {
                throw fail(ErrorKind.LIMIT, Reals.INTEGERS.refusal());
            }
            return number;
        }
    }

    private static String printable(Object value, LocatedNode at) {
        if (ForeignValues.isFunction(value)) {
            throw at.fail(ErrorKind.TYPE, "A function cannot be printed.").hint("Call it, or wrap it in 'str(...)'.");
        }
        return Printer.print(value, at);
    }

    @TruffleBoundary
    private static String ask(Object prompt, LocatedNode at) {
        if (prompt != Null.VALUE) {
            at.context().console().print(printable(prompt, at), at);
        }
        String line = at.context().console().readLine(at);
        if (line == null) {
            throw at.fail(ErrorKind.IO, "The input has ended, so there is no line to read.");
        }
        return line;
    }
}
