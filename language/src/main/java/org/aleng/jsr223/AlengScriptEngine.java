package org.aleng.jsr223;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.Function;
import javax.script.AbstractScriptEngine;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.aleng.lang.AlengLanguage;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.SourceSection;
import org.graalvm.polyglot.Value;

/** Aleng for hosts that speak JSR 223. It is a client of the polyglot API like any other, with a {@link Session} for each set of bindings. */
final class AlengScriptEngine extends AbstractScriptEngine implements Compilable, Invocable, AutoCloseable {
    private final ScriptEngineFactory factory;
    private final Sessions sessions = new Sessions();

    AlengScriptEngine(ScriptEngineFactory factory) {
        this.factory = factory;
    }

    @Override
    public ScriptEngineFactory getFactory() {
        return factory;
    }

    @Override
    public Bindings createBindings() {
        return new SimpleBindings();
    }

    @Override
    public Object eval(String script, ScriptContext scope) throws ScriptException {
        return eval(source(script, scope), scope);
    }

    @Override
    public Object eval(Reader script, ScriptContext scope) throws ScriptException {
        return eval(read(script), scope);
    }

    private Object eval(Source source, ScriptContext scope) throws ScriptException {
        return run(scope, polyglot -> polyglot.eval(source).as(Object.class));
    }

    @Override
    public CompiledScript compile(String script) throws ScriptException {
        Source source = source(script, context);
        try {
            sessions.parse(source, context);
        } catch (PolyglotException e) {
            throw failure(e);
        }
        return new CompiledScript() {
            @Override
            public Object eval(ScriptContext scope) throws ScriptException {
                return AlengScriptEngine.this.eval(source, scope);
            }

            @Override
            public ScriptEngine getEngine() {
                return AlengScriptEngine.this;
            }
        };
    }

    @Override
    public CompiledScript compile(Reader script) throws ScriptException {
        return compile(read(script));
    }

    @Override
    public Object invokeFunction(String name, Object... arguments) throws ScriptException, NoSuchMethodException {
        return invoke(Session::globals, name, arguments);
    }

    @Override
    public Object invokeMethod(Object receiver, String name, Object... arguments)
            throws ScriptException, NoSuchMethodException {
        return invoke(owner(receiver), name, arguments);
    }

    private Object invoke(Function<Context, Value> owner, String name, Object[] arguments)
            throws ScriptException, NoSuchMethodException {
        Objects.requireNonNull(name, "name");
        Object[] given = arguments == null ? new Object[0] : arguments;
        Object missing = new Object();
        Object result;
        try {
            result = run(context, polyglot -> {
                Value object = owner.apply(polyglot);
                return object.canInvokeMember(name)
                        ? object.invokeMember(name, given).as(Object.class)
                        : missing;
            });
        } catch (IllegalArgumentException wrongArity) {
            throw new ScriptException(wrongArity);
        }
        if (result == missing) {
            throw new NoSuchMethodException(name);
        }
        return result;
    }

    @Override
    public <T> T getInterface(Class<T> type) {
        return Interfaces.implement(type, Session::globals, sessions, context);
    }

    @Override
    public <T> T getInterface(Object receiver, Class<T> type) {
        return Interfaces.implement(type, owner(receiver), sessions, context);
    }

    /** Stops the scripts that are running, from any thread, and frees the engine. */
    @Override
    public void close() {
        sessions.close();
    }

    private static Function<Context, Value> owner(Object receiver) {
        Value object = Value.asValue(receiver);
        if (object.isHostObject() || !object.hasMembers()) {
            throw new IllegalArgumentException("The receiver must be an instance, a map or a module from a script.");
        }
        return polyglot -> polyglot.asValue(receiver);
    }

    private <T> T run(ScriptContext scope, Function<Context, T> action) throws ScriptException {
        try {
            return sessions.run(scope, context, action);
        } catch (PolyglotException e) {
            throw failure(e);
        }
    }

    private static ScriptException failure(PolyglotException e) {
        SourceSection place = e.getSourceLocation();
        for (Iterator<PolyglotException.StackFrame> frames =
                        e.getPolyglotStackTrace().iterator();
                place == null && frames.hasNext(); ) {
            PolyglotException.StackFrame frame = frames.next();
            place = frame.isGuestFrame() ? frame.getSourceLocation() : null;
        }
        String message = e.isHostException() ? e.asHostException().toString() : e.getMessage();
        if (e.isHostException() && e.getCause() == null) {
            e.initCause(e.asHostException());
        }
        ScriptException failure = place == null
                ? new ScriptException(message)
                : new ScriptException(
                        message, place.getSource().getName(), place.getStartLine(), place.getStartColumn());
        failure.initCause(e);
        return failure;
    }

    private static Source source(String script, ScriptContext scope) {
        String name = Objects.toString(scope.getAttribute(FILENAME), "script");
        return Source.newBuilder(AlengLanguage.ID, script, name).buildLiteral();
    }

    private static String read(Reader script) throws ScriptException {
        StringWriter text = new StringWriter();
        try {
            script.transferTo(text);
        } catch (IOException e) {
            throw new ScriptException(e);
        }
        return text.toString();
    }
}
