package org.aleng.dialects.lns.builtins;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.List;
import org.aleng.dialects.lns.values.Foreign;
import org.aleng.dialects.lns.values.LnsMap;
import org.aleng.dialects.lns.values.LnsType;
import org.aleng.dialects.lns.values.Printer;
import org.aleng.shared.library.Builtin;
import org.aleng.shared.library.BuiltinNode;
import org.aleng.shared.library.Library;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.NumberText;
import org.aleng.shared.values.Numbers;
import org.aleng.shared.values.Strings;

/** The built-ins that work on values. */
public final class Builtins {
    public static final Library LIBRARY = new Library(
            "lns",
            "The functions that every lns program has.",
            List.of(
                    BuiltinsFactory.getFactories(),
                    ConsoleBuiltinsFactory.getFactories(),
                    SystemBuiltinsFactory.getFactories()));

    private Builtins() {}

    /** Null for a value that is not a number and does not spell one. */
    @TruffleBoundary
    static Object toNumber(Object value) {
        Object number = value instanceof TruffleString text
                ? NumberText.parse(Strings.toJava(text).strip())
                : value;
        return Numbers.isPlain(number) ? number : Null.VALUE;
    }

    @Builtin(signature = "str(value)", help = "The value as it prints.")
    abstract static class Str extends BuiltinNode.Unary {
        @Specialization
        Object str(Object value) {
            return Printer.text(language(), value, this);
        }
    }

    @Builtin(signature = "num(value)", help = "The number that a string spells, or null if it spells none.")
    abstract static class Num extends BuiltinNode.Unary {
        @Specialization
        static Object num(Object value) {
            return toNumber(value);
        }
    }

    @Builtin(signature = "int(value)", help = "As num, but without the fraction: it rounds towards zero.")
    abstract static class Int extends BuiltinNode.Unary {
        private static final double INT_RANGE = Integer.MAX_VALUE;

        @Specialization(guards = "isSmall(value)")
        static int small(double value) {
            return (int) value;
        }

        @Specialization(replaces = "small")
        static double any(double value) {
            return value < 0 ? Math.ceil(value) + 0.0 : Math.floor(value) + 0.0;
        }

        @Fallback
        static Object other(Object value) {
            Object number = toNumber(value);
            return number == Null.VALUE ? number : Numbers.narrow(any(Numbers.plainToDouble(number)));
        }

        static boolean isSmall(double value) {
            return Math.abs(value) < INT_RANGE;
        }
    }

    @Builtin(
            signature = "type(value)",
            help = "One of \"number\", \"string\", \"boolean\", \"null\", \"map\", \"callable\" and \"context\".")
    abstract static class Type extends BuiltinNode.Unary {
        @Specialization
        static Object type(Object value) {
            return Strings.of(LnsType.of(value).label());
        }
    }

    @Builtin(signature = "map()", help = "A new, empty map.")
    abstract static class NewMap extends BuiltinNode.Nullary {
        @Specialization
        Object map() {
            return new LnsMap(language());
        }
    }

    @Builtin(signature = "elems(entries: map)", help = "How many entries a map has.")
    abstract static class Elems extends BuiltinNode.Unary {
        @Specialization
        static int own(LnsMap map) {
            return map.size();
        }

        @Fallback
        Object foreign(Object collection) {
            return Foreign.size(collection, this);
        }
    }
}
