package org.aleng.jsr223;

import java.lang.ref.Reference;
import java.lang.reflect.AccessibleObject;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.script.Bindings;
import javax.script.ScriptContext;
import javax.script.ScriptException;
import org.aleng.lang.AlengLanguage;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;

/**
 * The polyglot context behind one set of bindings. Truffle frees a context once nothing holds its {@link Context} or
 * one of its values, so whatever the context itself holds may refer to this only weakly.
 */
final class Session {
    /** A script may use the objects that it is handed, but not reflect its way from them to others. */
    private static final HostAccess ACCESS = HostAccess.newBuilder(HostAccess.ALL)
            .denyAccess(Object.class, false)
            .denyAccess(Class.class)
            .denyAccess(ClassLoader.class)
            .denyAccess(AccessibleObject.class)
            .build();

    private final Streams streams = new Streams();
    private final Context polyglot;
    private final Map<String, String> options;
    private final Reference<Bindings> own;
    private Variables variables;
    private Uses uses;
    private Bindings shared;

    Session(Engine engine, Settings settings, Reference<Bindings> own) throws ScriptException {
        this.polyglot = settings.build(streams.attachTo(builder(engine)));
        this.options = settings.options();
        this.own = own;
        Value globals = globals(polyglot);
        inside(() -> {
            AlengLanguage language = AlengLanguage.get(null);
            variables = new Variables(globals, language.globals());
            uses = new Uses(this, polyglot, language.context(null).env(), settings);
            language.watchEntries(uses);
            return null;
        });
    }

    static Context.Builder builder(Engine engine) {
        return Context.newBuilder(AlengLanguage.ID).engine(engine).allowHostAccess(ACCESS);
    }

    static Value globals(Context polyglot) {
        return polyglot.getBindings(AlengLanguage.ID);
    }

    /** Whether a limit has closed the context. */
    boolean hasEnded() {
        return uses.contextHasEnded();
    }

    /** Uses nest: a script may call a host that evaluates another. */
    <T> T run(ScriptContext scope, Settings settings, Function<Context, T> action) throws ScriptException {
        if (!settings.options().equals(options)) {
            throw new ScriptException(
                    "These bindings were first used with the options " + options + ", which cannot change to "
                            + settings.options() + ". Set options before the first evaluation, or use new bindings.");
        }
        return inside(() -> {
            ScriptContext outer = uses.isUnderWay() ? streams.scope() : null;
            use(scope);
            uses.begin(settings);
            try {
                return action.apply(polyglot);
            } finally {
                uses.end();
                if (outer != null) {
                    use(outer);
                }
            }
        });
    }

    /**
     * Runs with the context entered, which also keeps other threads out. {@link Context#enter} would not do: once a limit has
     * closed the context, the thread could not leave it again.
     */
    private <T> T inside(Supplier<T> action) {
        CompletableFuture<T> outcome = new CompletableFuture<>();
        ProxyExecutable visit =
                none -> outcome.completeAsync(action, Runnable::run).isDone();
        polyglot.asValue(visit).executeVoid();
        try {
            return outcome.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException unchecked ? unchecked : e;
        }
    }

    private void use(ScriptContext scope) {
        streams.use(scope);
        shared = scope.getBindings(ScriptContext.GLOBAL_SCOPE);
    }

    void copyIn() {
        Bindings bindings = own.get();
        if (bindings != null) {
            variables.copyIn(bindings, shared);
        }
    }

    void copyOut() {
        Bindings bindings = own.get();
        if (bindings != null && hasEnded()) {
            variables.withdraw(bindings);
        } else if (bindings != null) {
            variables.copyOut(bindings);
        }
    }
}
