package org.aleng.jsr223;

import java.lang.reflect.AccessibleObject;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import javax.script.Bindings;
import javax.script.ScriptContext;
import org.aleng.lang.AlengLanguage;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.Value;

/**
 * The polyglot context behind one set of bindings. A host may pass any map as bindings, and Aleng's globals cannot live
 * in one, so what has changed is copied in before each use and out after it.
 */
final class Session {
    /** A script may use the objects that it is handed, but not reflect its way from them to others. */
    private static final HostAccess ACCESS = HostAccess.newBuilder(HostAccess.ALL)
            .denyAccess(Object.class, false)
            .denyAccess(Class.class)
            .denyAccess(ClassLoader.class)
            .denyAccess(AccessibleObject.class)
            .build();

    /** A variable as both sides last had it. */
    private record Agreed(Object binding, Value global) {}

    private final Map<String, Agreed> agreed = new HashMap<>();
    private final Context polyglot;
    private final Lock inUse = new ReentrantLock();

    /** The uses under way, innermost first: a script may call a host that evaluates another. */
    private final Deque<ScriptContext> scopes = new ArrayDeque<>();

    Session(Engine engine) {
        polyglot = Context.newBuilder(AlengLanguage.ID)
                .engine(engine)
                .allowHostAccess(ACCESS)
                .in(new ReaderStream(
                        () -> scopes.isEmpty() ? null : scopes.peek().getReader()))
                .out(new WriterStream(
                        () -> scopes.isEmpty() ? null : scopes.peek().getWriter()))
                .err(new WriterStream(
                        () -> scopes.isEmpty() ? null : scopes.peek().getErrorWriter()))
                .build();
    }

    Context polyglot() {
        return polyglot;
    }

    static Value globals(Context polyglot) {
        return polyglot.getBindings(AlengLanguage.ID);
    }

    void begin(ScriptContext scope) {
        if (!inUse.tryLock()) {
            throw new IllegalStateException("Another thread is running a script with these bindings.");
        }
        try {
            copyIn(scope, globals(polyglot));
        } catch (RuntimeException e) {
            inUse.unlock();
            throw e;
        }
        scopes.push(scope);
    }

    void end(ScriptContext scope) {
        try {
            scopes.pop();
            copyOut(scope.getBindings(ScriptContext.ENGINE_SCOPE), globals(polyglot));
        } finally {
            inUse.unlock();
        }
    }

    private void copyIn(ScriptContext scope, Value globals) {
        Map<String, Object> visible = new HashMap<>();
        for (int level : List.of(ScriptContext.GLOBAL_SCOPE, ScriptContext.ENGINE_SCOPE)) {
            if (scope.getBindings(level) != null) {
                visible.putAll(scope.getBindings(level));
            }
        }
        for (String name : List.copyOf(agreed.keySet())) {
            if (!visible.containsKey(name)) {
                change(name, () -> globals.removeMember(name));
            }
        }
        visible.forEach((name, binding) -> {
            if (!agreed.containsKey(name) || agreed.get(name).binding != binding) {
                change(name, () -> {
                    globals.putMember(name, binding);
                    agreed.put(name, new Agreed(binding, globals.getMember(name)));
                });
            }
        });
    }

    private void change(String name, Runnable change) {
        agreed.remove(name);
        try {
            change.run();
        } catch (IllegalArgumentException | UnsupportedOperationException constant) {
            // A script's constant keeps its value, and the bindings get that back.
        }
    }

    private void copyOut(Bindings bindings, Value globals) {
        for (String name : globals.getMemberKeys()) {
            Value global = globals.getMember(name);
            if (!agreed.containsKey(name) || !agreed.get(name).global.equals(global)) {
                Object binding = global.as(Object.class);
                bindings.put(name, binding);
                agreed.put(name, new Agreed(binding, global));
            }
        }
    }
}
