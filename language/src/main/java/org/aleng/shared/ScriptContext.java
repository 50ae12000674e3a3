package org.aleng.shared;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.aleng.shared.errors.CallDepth;
import org.aleng.shared.modules.ModuleLoader;
import org.aleng.shared.storage.Global;
import org.aleng.shared.storage.GlobalSlot;
import org.aleng.shared.system.Console;
import org.aleng.shared.system.RandomNumbers;

/** All the state that one polyglot context has for one language. Code and its caches belong to the language instead. */
public final class ScriptContext {
    private final TruffleLanguage.Env env;
    private final Console console;
    private final ModuleLoader modules;
    private final CallDepth callDepth = new CallDepth();
    private final RandomNumbers random = new RandomNumbers();
    private final Map<Class<?>, Object> states = new HashMap<>();

    /** By the index of their {@link GlobalSlot}. Unused while the language serves only this context. */
    private Global[] globals = new Global[0];

    ScriptContext(ScriptLanguage language, TruffleLanguage.Env env) {
        this.env = env;
        this.console = new Console(env);
        this.modules = new ModuleLoader(language, env);
    }

    public TruffleLanguage.Env env() {
        return env;
    }

    public Console console() {
        return console;
    }

    public ModuleLoader modules() {
        return modules;
    }

    public CallDepth callDepth() {
        return callDepth;
    }

    public RandomNumbers random() {
        return random;
    }

    /** What a library keeps between calls: this context's one object of a class, made when it is first asked for. */
    @TruffleBoundary
    public <T> T state(Class<T> type, Supplier<T> first) {
        return type.cast(states.computeIfAbsent(type, absent -> first.get()));
    }

    /** A global that {@link #createGlobal} has made. */
    public Global global(int index) {
        return globals[index];
    }

    public Global findGlobal(int index) {
        return index < globals.length ? globals[index] : null;
    }

    public Global createGlobal(int index) {
        if (index >= globals.length) {
            globals = Arrays.copyOf(globals, index + index / 2 + 16);
        }
        if (globals[index] == null) {
            globals[index] = new Global(false);
        }
        return globals[index];
    }
}
