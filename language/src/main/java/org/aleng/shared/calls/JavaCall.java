package org.aleng.shared.calls;

import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import com.oracle.truffle.api.nodes.EncapsulatingNodeReference;
import com.oracle.truffle.api.nodes.Node;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Executable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.interop.Adoption;
import org.aleng.shared.interop.JavaBoxes;

/**
 * A call that a Java method or constructor has refused. Truffle passes a number only where no digit is lost, and so
 * never 0.1 to a {@code float}, nor an exact 10^30 to a {@code double}. The declared types tell which arguments to round, or else which one to blame.
 */
public final class JavaCall {
    private static final InteropLibrary INTEROP = InteropLibrary.getUncached();

    private final Object receiver;
    private final String method;
    private final Object[] given;
    private final Env env;

    /** The receiver is a host's object or class. The method is null for a constructor. */
    public JavaCall(Object receiver, String method, Object[] given, Env env) {
        this.receiver = receiver;
        this.method = method;
        this.given = given;
        this.env = env;
    }

    /** Whether some method of the name has a parameter that {@link #retry} would round for. */
    public static boolean takesFloats(Object receiver, String method, Env env) {
        return new JavaCall(receiver, method, null, env)
                .overloads()
                .flatMap(overload -> Arrays.stream(overload.getParameterTypes()))
                .anyMatch(type -> boxed(type.isArray() ? type.getComponentType() : type) == Float.class);
    }

    /** Gives the result, not yet adopted, or throws the script's error. */
    public Object retry(UnsupportedTypeException refusal, LocatedNode at) {
        List<Executable> overloads = overloads().filter(this::takesTheCount).toList();
        List<Object[]> attempts = overloads.stream()
                .map(this::rounded)
                .filter(arguments -> changes(arguments) > 0)
                .sorted(Comparator.comparingLong(JavaCall::floats).thenComparingLong(this::changes))
                .toList();
        EncapsulatingNodeReference caller = EncapsulatingNodeReference.getCurrent();
        Node outer = caller.set(at);
        try {
            for (Object[] arguments : attempts) {
                try {
                    return method == null
                            ? INTEROP.instantiate(receiver, arguments)
                            : INTEROP.invokeMember(receiver, method, arguments);
                } catch (InteropException e) {
                    // Nothing has run, so the next overload may have its turn.
                }
            }
        } finally {
            caller.set(outer);
        }
        throw overloads.size() == 1 ? blame(overloads.get(0), refusal, at) : OutboundCallNode.refused(refusal, at);
    }

    private Stream<Executable> overloads() {
        Object object = env.asHostObject(receiver);
        Class<?> type = object instanceof Class<?> named ? named : object.getClass();
        return Arrays.<Executable>stream(method == null ? type.getConstructors() : type.getMethods())
                .filter(overload -> !overload.isSynthetic()
                        && (method == null || overload.getName().equals(method)));
    }

    private boolean takesTheCount(Executable overload) {
        int count = overload.getParameterCount();
        return overload.isVarArgs() ? given.length >= count - 1 : given.length == count;
    }

    private Class<?> typeAt(Executable overload, int index) {
        Class<?>[] types = overload.getParameterTypes();
        boolean spread = overload.isVarArgs() && index >= types.length - 1;
        return spread && !INTEROP.hasArrayElements(given[index])
                ? types[types.length - 1].getComponentType()
                : types[Math.min(index, types.length - 1)];
    }

    private Object[] rounded(Executable overload) {
        Object[] arguments = new Object[given.length];
        Arrays.setAll(arguments, i -> rounded(given[i], typeAt(overload, i)));
        return arguments;
    }

    private Object rounded(Object value, Class<?> type) {
        if (JavaBoxes.rounds(type)) {

            boolean fits = JavaBoxes.exactly(boxed(type), value, env) != null;
            return fits ? value : Objects.requireNonNullElse(JavaBoxes.nearest(type, value), value);
        } else if (!type.isArray() || !JavaBoxes.rounds(type.getComponentType()) || env.isHostObject(value)) {
            return value;
        }
        try {
            Object floats = Array.newInstance(type.getComponentType(), Math.toIntExact(INTEROP.getArraySize(value)));
            for (int i = 0; i < Array.getLength(floats); i++) {
                Number item = JavaBoxes.nearest(type.getComponentType(), INTEROP.readArrayElement(value, i));
                if (item == null) {
                    return value;
                }
                Array.set(floats, i, item);
            }
            return env.asGuestValue(floats);
        } catch (InteropException | ArithmeticException e) {
            return value;
        }
    }

    /** Of two overloads that need rounding, that for doubles loses less. */
    private static long floats(Object[] arguments) {
        return Arrays.stream(arguments).filter(Float.class::isInstance).count();
    }

    private long changes(Object[] arguments) {
        return IntStream.range(0, given.length)
                .filter(i -> !arguments[i].equals(given[i]))
                .count();
    }

    private ScriptError blame(Executable overload, UnsupportedTypeException refusal, LocatedNode at) {
        Object[] arguments = rounded(overload);
        for (int i = 0; i < given.length; i++) {
            Class<?> type = typeAt(overload, i);
            if (given.length == 1 || cannotFit(arguments[i], type)) {
                return at.fail(
                        ErrorKind.TYPE,
                        "'{}' does not take arguments of these types: argument {} must fit Java's {}, but is {value}.",
                        method == null ? overload.getDeclaringClass().getSimpleName() : method,
                        i + 1,
                        type.getSimpleName(),
                        Adoption.adopt(at.language(), given[i]));
            }
        }
        return OutboundCallNode.refused(refusal, at);
    }

    /** False where only Truffle can tell. */
    private boolean cannotFit(Object value, Class<?> type) {
        if (INTEROP.isNull(value)) {
            return type.isPrimitive();
        } else if (type == String.class) {
            return !INTEROP.isString(value);
        } else if (boxed(type) == Boolean.class) {
            return !INTEROP.isBoolean(value);
        }
        return type.isPrimitive() && type != char.class && JavaBoxes.exactly(boxed(type), value, env) == null;
    }

    private static Class<?> boxed(Class<?> type) {
        return MethodType.methodType(type).wrap().returnType();
    }
}
