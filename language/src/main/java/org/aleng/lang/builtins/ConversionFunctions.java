package org.aleng.lang.builtins;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import org.aleng.lang.nodes.operators.TextNode;
import org.aleng.lang.numbers.NumberReader;
import org.aleng.lang.text.Template;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.library.Builtin;
import org.aleng.shared.library.BuiltinNode;
import org.aleng.shared.text.Characters;
import org.aleng.shared.values.Strings;

/** The global functions between text and other values. */
final class ConversionFunctions {
    private ConversionFunctions() {}

    @Builtin(
            signature = "ToString(value)",
            returns = "String",
            help = "Gives the text that `Print` would write for the value.")
    abstract static class ToString extends BuiltinNode.Unary {
        @Specialization
        static TruffleString text(Object value, @Cached TextNode text) {
            return text.execute(value);
        }
    }

    @Builtin(
            signature = "ParseNumber(value: String|Number)",
            returns = "Number",
            takesExact = true,
            aliases = "ToNumber",
            help =
                    "Reads the whole text as a number; spaces around it do not count. A whole number beyond 2^53 is exact. Other text is a `ValueError`.")
    abstract static class ParseNumber extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        Object parse(TruffleString text) {
            Characters characters = Characters.of(text);
            int start = characters.skipSpace(0);
            Object number = NumberReader.read(characters, start, characters.trimmedEnd(start), this);
            if (number == null) {
                throw fail(ErrorKind.VALUE, "{value} is not a number.", text);
            }
            return number;
        }

        @Fallback
        static Object keep(Object number) {
            return number;
        }
    }

    @Builtin(
            signature = "Format(template: String, $values)",
            returns = "String",
            help =
                    "Fills each `%` field with the next value: `%s` takes anything; `%f` and `%e` a number; `%d`, `%x`, `%o` and `%b` a number, whose fraction they cut off."
                            + " Flags out of `-+0,`, a width and a `.precision` may follow the `%`. `%%` is a percent sign.")
    abstract static class Format extends BuiltinNode.Binary {
        private static final int LONGEST_CACHED = 1000;

        /** A template is mostly a literal, which is the same object each time. */
        @Specialization(guards = "template == known", limit = "3")
        TruffleString spelled(
                @SuppressWarnings("unused") TruffleString template,
                Object[] values,
                @SuppressWarnings("unused") @Cached("ifShort(template)") TruffleString known,
                @Cached("read(template)") Template read) {
            return read.fill(values, this);
        }

        @Specialization(replaces = "spelled")
        TruffleString computed(TruffleString template, Object[] values) {
            return read(template).fill(values, this);
        }

        static TruffleString ifShort(TruffleString template) {
            return Strings.length(template) <= LONGEST_CACHED ? template : null;
        }

        final Template read(TruffleString template) {
            return Template.read(template, this);
        }
    }
}
