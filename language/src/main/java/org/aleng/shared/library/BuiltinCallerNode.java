package org.aleng.shared.library;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.List;
import org.aleng.shared.ScriptLanguage;
import org.aleng.shared.calls.Arguments;
import org.aleng.shared.calls.CallerNode;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.Messages;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Numbers;

/** Checks a call against a built-in's signature and runs its node. All built-ins' type errors come from here, and read alike. */
public final class BuiltinCallerNode extends CallerNode {
    @Child
    private BuiltinNode body;

    private final BuiltinInfo info;
    private final boolean takesExact;
    private final Check first;
    private final Check second;
    private final Check third;
    private final Check fourth;

    @CompilationFinal
    private boolean roundedBefore;

    /** One parameter, at its index in the call's array. Without types, any value will do. */
    private static final class Check {
        final BuiltinInfo.Parameter parameter;
        final int index;
        final boolean variadic;

        @CompilationFinal(dimensions = 1)
        final ValueType[] types;

        /** A class whose values pass as they are. It spares the interpreter the search through the types. */
        Class<?> passing;

        Check(ScriptLanguage language, BuiltinInfo.Parameter parameter, int index) {
            this.parameter = parameter;
            this.index = index;
            this.variadic = parameter.variadic();
            this.types = new ValueType[parameter.types().size()];
            for (int i = 0; i < types.length; i++) {
                types[i] = language.valueType(parameter.types().get(i));
            }
        }
    }

    public BuiltinCallerNode(ScriptLanguage language, BuiltinInfo info) {
        this.info = info;
        this.takesExact = info.takesExact();
        this.body = info.createNode();
        Check[] checks = new Check[4];
        int count = 0;
        if (info.receiver() != null) {
            BuiltinInfo.Parameter receiver = new BuiltinInfo.Parameter("self", List.of(info.receiver()), false, false);
            checks[count++] = new Check(language, receiver, Arguments.SELF);
        }
        int index = Arguments.FIRST;
        for (BuiltinInfo.Parameter parameter : info.parameters()) {
            checks[count++] = new Check(language, parameter, index++);
        }
        first = checks[0];
        second = checks[1];
        third = checks[2];
        fourth = checks[3];
    }

    @Override
    public Object call(Object[] arguments) {
        Object result = body.call(
                first == null ? null : take(first, arguments),
                second == null ? null : take(second, arguments),
                third == null ? null : take(third, arguments),
                fourth == null ? null : take(fourth, arguments));
        // In compiled code, a poll would slow the many built-ins that are a few instructions long.
        if (CompilerDirectives.inInterpreter()) {
            limits().checkpoint(this);
        }
        return result;
    }

    private Object take(Check check, Object[] arguments) {
        if (CompilerDirectives.inInterpreter()
                && check.index < arguments.length
                && passes(check, arguments[check.index])) {
            return arguments[check.index];
        }
        return takeChecked(check, arguments);
    }

    private static boolean passes(Check check, Object value) {
        return !check.variadic && (check.types.length == 0 || value.getClass() == check.passing);
    }

    private Object takeChecked(Check check, Object[] arguments) {
        if (check.variadic) {
            return CompilerDirectives.isPartialEvaluationConstant(arguments.length)
                    ? restOfKnownLength(check, arguments)
                    : restOfAnyLength(check, arguments);
        }
        return check.index < arguments.length ? checked(check, arguments[check.index]) : Null.VALUE;
    }

    /** Unrolled, so that the compiler can do without the array. */
    @ExplodeLoop
    private Object[] restOfKnownLength(Check check, Object[] arguments) {
        Object[] rest = new Object[Math.max(0, arguments.length - check.index)];
        for (int i = 0; i < rest.length; i++) {
            rest[i] = checked(check, arguments[check.index + i]);
        }
        return rest;
    }

    @TruffleBoundary
    private Object[] restOfAnyLength(Check check, Object[] arguments) {
        return restOfKnownLength(check, arguments);
    }

    @ExplodeLoop
    private Object checked(Check check, Object value) {
        for (ValueType type : check.types) {
            if (type.matches(value)) {
                if (!takesExact && type.needsRounding(value)) {
                    return rounded(value);
                } else if (CompilerDirectives.inInterpreter() && type.goesByClass()) {
                    check.passing = value.getClass();
                }
                return value;
            }
        }
        if (check.types.length == 0 || (value == Null.VALUE && check.parameter.optional())) {
            return value;
        }
        expectFailure();
        return converted(check, value);
    }

    private Object rounded(Object exact) {
        if (!roundedBefore) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            roundedBefore = true;
        }
        return Numbers.toDouble(exact);
    }

    @TruffleBoundary
    private Object converted(Check check, Object value) {
        for (ValueType type : check.types) {
            if (type.resembles(value)) {
                return info.takesForeign() ? value : type.convert(value, this);
            }
        }
        List<String> wanted =
                check.parameter.types().stream().map(Messages::withArticle).toList();
        throw fail(
                        ErrorKind.TYPE,
                        Messages.WRONG_ARGUMENT,
                        info.name(),
                        String.join(" or ", wanted),
                        check.parameter.name(),
                        value)
                .hint("It is defined as " + info.signature() + ".");
    }
}
