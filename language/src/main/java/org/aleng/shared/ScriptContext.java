package org.aleng.shared;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.nodes.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.aleng.shared.errors.CallDepth;
import org.aleng.shared.interop.EntryWatcher;
import org.aleng.shared.memory.MemoryMeter;
import org.aleng.shared.modules.ModuleLoader;
import org.aleng.shared.storage.Global;
import org.aleng.shared.storage.GlobalSlot;
import org.aleng.shared.storage.Namespace;
import org.aleng.shared.system.Console;
import org.aleng.shared.system.RandomNumbers;
import org.aleng.shared.system.ScriptOptions;

/** All the state that one polyglot context has for one language. Code and its caches belong to the language instead. */
public final class ScriptContext {
    private final ScriptLanguage language;
    private final TruffleLanguage.Env env;
    private final Console console;
    private final ModuleLoader modules;
    private final CallDepth callDepth = new CallDepth();
    private final RandomNumbers random = new RandomNumbers();
    private final Map<Class<?>, Object> states = new HashMap<>();

    /** Null unless the host has asked to hear of entries. */
    private EntryWatcher entryWatcher;

    /** Null without a memory limit. */
    private final MemoryMeter memoryMeter;

    /** The slots that have a place in {@link #globals}. While one is held, its index goes to no other. */
    private final List<GlobalSlot> slots = new ArrayList<>();

    /** By the index of their {@link GlobalSlot}. Unused while the language serves only this context. */
    private Global[] globals = new Global[0];

    /** Which of those have had a value, as far as their consensus needs to know. */
    private boolean[] defined = new boolean[0];

    ScriptContext(ScriptLanguage language, TruffleLanguage.Env env) {
        this.language = language;
        this.env = env;
        this.console = new Console(env);
        this.modules = new ModuleLoader(language, env);
        long memory = env.getOptions().get(ScriptOptions.MAX_MEMORY);
        this.memoryMeter = memory == 0 ? null : new MemoryMeter(language, this, memory);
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

    EntryWatcher entryWatcher() {
        return entryWatcher;
    }

    void watchEntries(EntryWatcher watcher) {
        entryWatcher = watcher;
    }

    MemoryMeter memoryMeter() {
        return memoryMeter;
    }

    /** For {@link org.aleng.shared.errors.Limits#reserve}. */
    public void reserve(long bytes, Node at) {
        memoryMeter.reserve(bytes, at);
    }

    /** What reaches all of the script's values, but for those that only running code holds. */
    public List<Object> roots() {
        return language.isShared() ? List.of(this) : List.of(this, language.globals(), language.modules());
    }

    /** Unsets every top-level variable, and forgets which modules have run. */
    public void dropValues() {
        language.globals().clear();
        language.modules().namespaces().forEach(Namespace::clear);
        modules.forgetRuns();
        endStates();
    }

    /** A library's state that holds something outside the heap, such as open files. */
    public interface Holding {
        /** None of the script's code can run any more. */
        void release();
    }

    void endStates() {
        for (Object state : states.values()) {
            if (state instanceof Holding holding) {
                holding.release();
            }
        }
        states.clear();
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

    public boolean isDefined(int index) {
        return index < defined.length && defined[index];
    }

    public void noteDefined(int index) {
        defined[index] = true;
    }

    public Global createGlobal(GlobalSlot slot, int index) {
        if (index >= globals.length) {
            globals = Arrays.copyOf(globals, index + index / 2 + 16);
            defined = Arrays.copyOf(defined, globals.length);
        }
        if (globals[index] == null) {
            globals[index] = new Global(slot);
            slots.add(slot);
        }
        return globals[index];
    }
}
