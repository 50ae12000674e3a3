package org.aleng.lang.builtins.json;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.List;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.library.Builtin;
import org.aleng.shared.library.BuiltinNode;
import org.aleng.shared.library.Library;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Numbers;

/** {@code std/json}. */
public final class JsonModule {
    public static final Library LIBRARY =
            new Library("std/json", "JSON text, nested to any depth.", List.of(JsonModuleFactory.getFactories()));

    private static final int WIDEST_INDENT = 16;

    private JsonModule() {}

    @Builtin(
            signature = "Parse(text: String)",
            help =
                    "Gives the value that the text spells. Objects become maps, in which the last of two equal keys wins."
                            + " A whole number beyond 2^53 is exact. Bad JSON is a `ValueError` with its line and column.")
    abstract static class Parse extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        Object parse(TruffleString text) {
            return JsonReader.read(text, this);
        }
    }

    @Builtin(
            signature = "Stringify(value, indent?: Number)",
            returns = "String",
            help =
                    "Gives the value as JSON: on one line, or with each level indented by that many spaces. An instance gives"
                            + " its fields, a set, queue or heap its items, and keys become strings. A function, a cycle, `NaN` and `Infinity` are errors.")
    abstract static class Stringify extends BuiltinNode.Binary {
        @Specialization
        @TruffleBoundary
        TruffleString write(Object value, Object given) {
            double indent = given == Null.VALUE ? 0 : Numbers.toDouble(given);
            if (!Numbers.isInt(indent) || indent < 0 || indent > WIDEST_INDENT) {
                throw fail(
                        ErrorKind.VALUE,
                        "'Stringify' needs a whole number from 0 to {} for 'indent', but got {}.",
                        WIDEST_INDENT,
                        indent);
            }
            return JsonWriter.write(value, (int) indent, this);
        }
    }
}
