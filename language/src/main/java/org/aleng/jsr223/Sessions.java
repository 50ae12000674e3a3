package org.aleng.jsr223;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import javax.script.Bindings;
import javax.script.ScriptContext;
import org.aleng.lang.AlengLanguage;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;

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

    synchronized Session of(ScriptContext scope) {
        for (Reference<?> key = dropped.poll(); key != null; key = dropped.poll()) {
            sessions.remove(key);
        }
        Key key = new Key(scope.getBindings(ScriptContext.ENGINE_SCOPE), dropped);
        return sessions.computeIfAbsent(key, unused -> new Session(engine));
    }

    <T> T run(ScriptContext scope, Function<Context, T> action) {
        Session session = of(scope);
        session.begin(scope);
        try {
            return action.apply(session.polyglot());
        } finally {
            session.end(scope);
        }
    }

    void close() {
        engine.close(true);
    }
}
