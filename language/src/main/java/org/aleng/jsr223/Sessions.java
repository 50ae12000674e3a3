package org.aleng.jsr223;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import javax.script.Bindings;
import javax.script.ScriptContext;
import javax.script.ScriptException;
import org.aleng.lang.AlengLanguage;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.Source;

/**
 * The {@link Session} of each set of bindings that a script engine has met. They share one polyglot engine, and so
 * their code. JSR 223 has no way to close bindings, so a session is left to the garbage collector along with them.
 */
final class Sessions {
    private final Engine engine = Engine.newBuilder(AlengLanguage.ID)
            .option("engine.WarnInterpreterOnly", "false")
            .build();
    private final Map<Key, Session> sessions = new HashMap<>();
    private final ReferenceQueue<Bindings> dropped = new ReferenceQueue<>();

    /** Bindings are maps, which compare by their content, so a {@code WeakHashMap} would not do. */
    private static final class Key extends WeakReference<Bindings> {
        private final int hash;

        Key(Bindings bindings, ReferenceQueue<Bindings> queue) {
            super(bindings, queue);
            hash = System.identityHashCode(bindings);
        }

        @Override
        public boolean equals(Object other) {
            return other == this || (other instanceof Key key && get() != null && key.refersTo(get()));
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    /** The settings of the engine's own context hold for all bindings, so that fresh ones do not escape its limits. */
    private static Settings settings(ScriptContext scope, ScriptContext defaults) throws ScriptException {
        return Settings.in(
                defaults.getBindings(ScriptContext.GLOBAL_SCOPE),
                scope.getBindings(ScriptContext.GLOBAL_SCOPE),
                defaults.getBindings(ScriptContext.ENGINE_SCOPE),
                scope.getBindings(ScriptContext.ENGINE_SCOPE));
    }

    private synchronized Session of(Bindings bindings, Settings settings) throws ScriptException {
        for (Reference<?> key = dropped.poll(); key != null; key = dropped.poll()) {
            sessions.remove(key);
        }
        Key key = new Key(bindings, dropped);
        Session session = sessions.get(key);
        if (session == null || session.hasEnded()) {
            session = new Session(engine, settings, key);
            sessions.put(key, session);
        }
        return session;
    }

    <T> T run(ScriptContext scope, ScriptContext defaults, Function<Context, T> action) throws ScriptException {
        Settings settings = settings(scope, defaults);
        try {
            return of(scope.getBindings(ScriptContext.ENGINE_SCOPE), settings).run(scope, settings, action);
        } finally {
            Reference.reachabilityFence(scope);
        }
    }

    /** Parses in a context of its own, so that the bindings' options can still be set. The code stays with the engine. */
    void parse(Source source, ScriptContext scope) throws ScriptException {
        try (Context scratch = settings(scope, scope).build(Session.builder(engine))) {
            scratch.parse(source);
        }
    }

    void close() {
        engine.close(true);
    }
}
