package org.aleng.jsr223;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.Arrays;
import java.util.function.Function;
import javax.script.ScriptContext;
import javax.script.ScriptException;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Value;

/** Implements a Java interface with a script's functions. Truffle does the work; this makes each call a use of the engine's bindings. */
final class Interfaces {
    private Interfaces() {}

    /** Null if the owner lacks a function for one of the abstract methods. */
    static <T> T implement(Class<T> type, Function<Context, Value> owner, Sessions sessions, ScriptContext scope) {
        if (type == null || !type.isInterface()) {
            throw new IllegalArgumentException(type + " is not an interface.");
        }
        T direct = run(sessions, scope, polyglot -> {
            Value object = owner.apply(polyglot);
            boolean complete = Arrays.stream(type.getMethods())
                    .filter(method -> Modifier.isAbstract(method.getModifiers()) && !isOfObject(method))
                    .allMatch(method -> object.canInvokeMember(method.getName()));
            return complete ? object.as(type) : null;
        });
        if (direct == null) {
            return null;
        }
        InvocationHandler inner = Proxy.getInvocationHandler(direct);
        InvocationHandler outer = (proxy, method, arguments) -> {
            if (method.getName().equals("equals") && isOfObject(method)) {
                return proxy == arguments[0];
            }
            try {
                return run(sessions, scope, polyglot -> {
                    try {
                        return inner.invoke(direct, method, arguments);
                    } catch (Throwable declared) {
                        throw new UndeclaredThrowableException(declared);
                    }
                });
            } catch (UndeclaredThrowableException e) {
                throw e.getCause();
            }
        };
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, outer));
    }

    private static <T> T run(Sessions sessions, ScriptContext scope, Function<Context, T> action) {
        try {
            return sessions.run(scope, scope, action);
        } catch (ScriptException wrongSetting) {
            throw new IllegalStateException(wrongSetting.getMessage(), wrongSetting);
        }
    }

    /** An interface such as {@code Comparator} declares {@code equals} anew. */
    private static boolean isOfObject(Method method) {
        return Arrays.stream(Object.class.getMethods())
                .anyMatch(own -> own.getName().equals(method.getName())
                        && Arrays.equals(own.getParameterTypes(), method.getParameterTypes()));
    }
}
