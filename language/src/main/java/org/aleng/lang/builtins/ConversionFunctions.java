package org.aleng.lang.builtins;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import org.aleng.lang.nodes.operators.TextNode;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.library.Builtin;
import org.aleng.shared.library.BuiltinNode;
import org.aleng.shared.values.NumberText;
import org.aleng.shared.values.Strings;

/** The global functions between text and other values. */
final class ConversionFunctions {
    private ConversionFunctions() {}

    @Builtin(signature = "ToString(value)", help = "Gives the text that `Print` would write for the value.")
    abstract static class ToString extends BuiltinNode.Unary {
        @Specialization
        static TruffleString text(Object value, @Cached TextNode text) {
            return text.execute(value);
        }
    }

    @Builtin(
            signature = "ParseNumber(value: String|Number)",
            aliases = "ToNumber",
            help = "Reads the whole text as a number; spaces around it do not count. Other text is a `ValueError`.")
    abstract static class ParseNumber extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        Object parse(TruffleString text) {
            Object number = NumberText.parse(StringMethods.trim(Strings.toJava(text)));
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
            help =
                    "Fills each `%` field with the next value: `%s` takes anything; `%d`, `%x`, `%o` and `%b` a whole number;"
                            + " `%f` and `%e` any number. Flags out of `-+0,`, a width and a `.precision` may follow the `%`. `%%` is a percent sign.")
    abstract static class Format extends BuiltinNode.Binary {
        @Specialization
        @TruffleBoundary
        TruffleString format(TruffleString template, Object[] values) {
            return Strings.of(Template.fill(Strings.toJava(template), values, this));
        }
    }
}
