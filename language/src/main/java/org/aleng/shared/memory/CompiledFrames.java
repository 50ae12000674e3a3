package org.aleng.shared.memory;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * Finds the objects that the JIT has taken apart, such as the frames of compiled functions and loops. The JDK's stack
 * walker shows them as null. JVMCI, which is there whenever the JIT is, rebuilds copies and leaves the code running.
 */
final class CompiledFrames {
    private static final String FRAME = "jdk.vm.ci.code.stack.InspectedFrame";
    private static final String METHOD = "jdk.vm.ci.meta.ResolvedJavaMethod";
    private static final Class<?> VISITOR = JvmInternals.type(FRAME + "Visitor");
    private static final MethodHandle ITERATE = findIterate();
    private static final MethodHandle LOCAL = JvmInternals.method(FRAME, "getLocal", int.class)
            .asType(MethodType.methodType(Object.class, Object.class, int.class));
    private static final Function<Object, Object> METHOD_OF = JvmInternals.getter(FRAME, "getMethod");
    private static final Function<Object, Object> LOCAL_COUNT = JvmInternals.getter(METHOD, "getMaxLocals");
    private static final Function<Object, Object> CLASS_NAME = JvmInternals.getter(METHOD, "getDeclaringClass")
            .andThen(JvmInternals.getter("jdk.vm.ci.meta.JavaType", "toJavaName"));

    private CompiledFrames() {}

    private static MethodHandle findIterate() {
        Object stacks = JvmInternals.getter("jdk.vm.ci.runtime.JVMCIRuntime", "getHostJVMCIBackend")
                .andThen(JvmInternals.getter("jdk.vm.ci.runtime.JVMCIBackend", "getStackIntrospection"))
                .apply(JvmInternals.call(JvmInternals.method("jdk.vm.ci.runtime.JVMCI", "getRuntime")));
        Class<?> methods = JvmInternals.type(METHOD).arrayType();
        return JvmInternals.method(
                        "jdk.vm.ci.code.stack.StackIntrospection",
                        "iterateFrames",
                        methods,
                        methods,
                        int.class,
                        VISITOR)
                .bindTo(stacks);
    }

    static void visit(StackRoots roots) {
        Map<Object, String> classNames = new HashMap<>();
        Object visitor = Proxy.newProxyInstance(
                VISITOR.getClassLoader(), new Class<?>[] {VISITOR}, (proxy, visit, arguments) -> {
                    Object frame = arguments[0];
                    Object method = METHOD_OF.apply(frame);
                    if (roots.wants(classNames.computeIfAbsent(method, absent -> (String) CLASS_NAME.apply(method)))) {
                        Object[] locals = new Object[(Integer) LOCAL_COUNT.apply(method)];
                        for (int i = 0; i < locals.length; i++) {
                            locals[i] = (Object) LOCAL.invokeExact(frame, i);
                        }
                        roots.take(locals);
                    }
                    return null;
                });
        JvmInternals.call(ITERATE, null, null, 0, visitor);
    }
}
