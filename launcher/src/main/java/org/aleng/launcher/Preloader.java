package org.aleng.launcher;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;

/**
 * Does on another processor the parts of Truffle's start that no cache can hold. Truffle finds them done, or does them
 * itself, so a failure here only loses time.
 *
 * <p>It must initialise none of Truffle's classes. They depend on each other in circles, which two threads would turn
 * into a deadlock.
 */
final class Preloader implements Runnable, InvocationHandler {
    /** The JVM generates a class for each kind of annotation that is read. These come in the order of their first use. */
    static final List<String> ANNOTATIONS = List.of(
            "com.oracle.truffle.api.CompilerDirectives$TruffleBoundary",
            "com.oracle.truffle.runtime.TruffleCallBoundary",
            "com.oracle.truffle.api.nodes.ExplodeLoop",
            "java.lang.annotation.Target",
            "java.lang.annotation.Repeatable",
            "jdk.internal.ValueBased",
            "com.oracle.truffle.api.library.ExportLibrary",
            "com.oracle.truffle.api.dsl.GeneratedBy",
            "com.oracle.truffle.api.TruffleLanguage$Registration",
            "com.oracle.truffle.api.instrumentation.ProvidedTags",
            "com.oracle.truffle.api.instrumentation.TruffleInstrument$Registration",
            "com.oracle.truffle.api.CompilerDirectives$CompilationFinal",
            "org.aleng.shared.library.Builtin",
            "com.oracle.truffle.api.nodes.Node$Child",
            "com.oracle.truffle.api.nodes.Node$Children");

    private Preloader() {}

    static void begin() {
        Thread thread = new Thread(new Preloader(), "aleng-preloader");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void run() {
        try {
            Class.forName("jdk.vm.ci.runtime.JVMCI").getMethod("getRuntime").invoke(null);
            for (String name : ANNOTATIONS) {
                Class<?> type = Class.forName(name, false, ClassLoader.getSystemClassLoader());
                Object unused = Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, this);
            }
        } catch (ReflectiveOperationException | LinkageError e) {
            // This is not the distribution's JVM.
        }
    }

    @Override
    public Object invoke(Object proxy, Method method, Object[] arguments) {
        throw new UnsupportedOperationException();
    }
}
