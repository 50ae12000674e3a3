package org.aleng.lang.builtins;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import org.aleng.lang.values.AlengClass;
import org.aleng.lang.values.AlengList;
import org.aleng.lang.values.AlengMap;
import org.aleng.lang.values.AlengType;
import org.aleng.lang.values.Foreign;
import org.aleng.shared.calls.Callable;
import org.aleng.shared.library.Builtin;
import org.aleng.shared.library.BuiltinNode;
import org.aleng.shared.storage.Namespace;
import org.aleng.shared.values.Numbers;
import org.aleng.shared.values.Strings;

/** The global functions that ask what a value is. */
final class TypeFunctions {
    private TypeFunctions() {}

    @Builtin(
            signature = "TypeOf(value)",
            returns = "String",
            help = "Gives the name of the value's type, such as `\"Number\"`, or of an instance's class.")
    abstract static class TypeOf extends BuiltinNode.Unary {
        private static final TruffleString NUMBER = Strings.of("Number");
        private static final TruffleString STRING = Strings.of("String");
        private static final TruffleString LIST = Strings.of("List");
        private static final TruffleString MAP = Strings.of("Map");

        @Specialization
        static TruffleString name(Object value) {
            if (Numbers.isNumber(value)) {
                return NUMBER;
            } else if (value instanceof TruffleString) {
                return STRING;
            }
            return value instanceof AlengList
                    ? LIST
                    : value instanceof AlengMap ? MAP : Strings.of(AlengType.nameOf(value));
        }
    }

    @Builtin(signature = "IsNumber(value)", returns = "Boolean", help = "Tells whether the value is a number.")
    abstract static class IsNumber extends BuiltinNode.Unary {
        @Specialization
        static boolean test(Object value) {
            return Numbers.isNumber(value);
        }
    }

    @Builtin(signature = "IsString(value)", returns = "Boolean", help = "Tells whether the value is a string.")
    abstract static class IsString extends BuiltinNode.Unary {
        @Specialization
        static boolean test(Object value) {
            return value instanceof TruffleString;
        }
    }

    @Builtin(
            signature = "IsBoolean(value)",
            returns = "Boolean",
            help = "Tells whether the value is `True` or `False`.")
    abstract static class IsBoolean extends BuiltinNode.Unary {
        @Specialization
        static boolean test(Object value) {
            return value instanceof Boolean;
        }
    }

    @Builtin(signature = "IsList(value)", returns = "Boolean", help = "Tells whether the value is a list.")
    abstract static class IsList extends BuiltinNode.Unary {
        @Specialization
        static boolean test(Object value) {
            return value instanceof AlengList || (Foreign.is(value) && Foreign.isList(value));
        }
    }

    @Builtin(
            signature = "IsMap(value)",
            returns = "Boolean",
            help = "Tells whether the value is a map, or a module, which works like one.")
    abstract static class IsMap extends BuiltinNode.Unary {
        @Specialization
        static boolean test(Object value) {
            return value instanceof AlengMap
                    || value instanceof Namespace
                    || (Foreign.is(value) && Foreign.isPlainMap(value));
        }
    }

    @Builtin(
            signature = "IsFunction(value)",
            returns = "Boolean",
            help = "Tells whether the value is a function or a bound method.")
    abstract static class IsFunction extends BuiltinNode.Unary {
        @Specialization
        static boolean test(Object value) {
            return value instanceof Callable
                    ? !(value instanceof AlengClass)
                    : Foreign.is(value) && Foreign.isFunction(value);
        }
    }

    @Builtin(
            signature = "IsInstance(value, class: Class)",
            returns = "Boolean",
            help = "Tells whether the value is an instance of the class, or of one that extends it.")
    abstract static class IsInstance extends BuiltinNode.Binary {
        @Specialization
        static boolean test(Object value, AlengClass type) {
            return type.isInstance(value);
        }

        @Fallback
        boolean foreign(Object value, Object type) {
            return Foreign.isInstance(value, type, this);
        }
    }
}
