package org.aleng.lang.builtins;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.List;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.library.Builtin;
import org.aleng.shared.library.BuiltinNode;
import org.aleng.shared.library.Library;
import org.aleng.shared.source.Scanner;
import org.aleng.shared.values.Numbers;
import org.aleng.shared.values.Strings;

/** {@code std/string}. */
final class StringModule {
    static final Library LIBRARY = new Library(
            "std/string",
            "Making strings. The rest are methods of strings.",
            List.of(List.of(StringModuleFactory.FromCodeFactory.getInstance())));

    private StringModule() {}

    @Builtin(
            signature = "FromCode(code: Number)",
            returns = "String",
            help = "Gives the character of a Unicode code point.")
    abstract static class FromCode extends BuiltinNode.Unary {
        @Specialization(guards = "isCommon(code)")
        static TruffleString common(int code) {
            return Strings.common(code);
        }

        @Specialization
        @TruffleBoundary
        TruffleString any(double code) {
            if (!Numbers.isInt(code) || !Scanner.isScalarValue((int) code)) {
                throw fail(ErrorKind.VALUE, "{} is not the code of a Unicode character.", code);
            }
            return Strings.character((int) code);
        }

        static boolean isCommon(int code) {
            return Strings.isCommon(code);
        }
    }
}
