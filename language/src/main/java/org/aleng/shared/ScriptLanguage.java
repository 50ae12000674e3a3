package org.aleng.shared;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.RootCallTarget;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.nodes.ExecutableNode;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.SourceSection;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.aleng.shared.errors.HostErrorPreload;
import org.aleng.shared.errors.Limits;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.interop.EntryWatcher;
import org.aleng.shared.interop.JavaBoxes;
import org.aleng.shared.interop.LanguageView;
import org.aleng.shared.library.BuiltinFunction;
import org.aleng.shared.library.BuiltinInfo;
import org.aleng.shared.library.Library;
import org.aleng.shared.library.ValueType;
import org.aleng.shared.memory.MemoryMeter;
import org.aleng.shared.modules.ModuleCache;
import org.aleng.shared.modules.SourceUnit;
import org.aleng.shared.nodes.InlineEvaluationNode;
import org.aleng.shared.nodes.InteractiveRootNode;
import org.aleng.shared.source.Nesting;
import org.aleng.shared.source.Span;
import org.aleng.shared.storage.GlobalIndexes;
import org.aleng.shared.storage.Namespace;
import org.aleng.shared.system.ScriptOptions;
import org.aleng.shared.values.BigInt;
import org.graalvm.options.OptionDescriptor;
import org.graalvm.options.OptionDescriptors;
import org.graalvm.options.OptionValues;

/**
 * What the five languages have in common, and the whole of what the shared nodes know about any of them.
 *
 * <p>A language supplies a translation from text to nodes, its built-ins, and words for its values. Shared code asks
 * through these methods and never tests which language it serves. One instance may serve many contexts on a shared
 * engine, so it holds code, names and shapes, and never a script's values.
 */
@SuppressWarnings("this-escape") // Its parts keep the reference, and use it only once a context exists.
public abstract class ScriptLanguage extends TruffleLanguage<ScriptContext> {
    private final String id;
    private final String extension;

    private final ModuleCache modules = new ModuleCache(this);
    private final Namespace globals = new Namespace(this, "global");
    private final Map<BuiltinInfo, BuiltinFunction> builtins = new ConcurrentHashMap<>();
    private final Assumption uninstrumented = Assumption.create("no tool is attached");

    @CompilationFinal
    private boolean shared;

    @CompilationFinal
    private Limits limits;

    /** Null unless the language is shared. */
    private GlobalIndexes globalIndexes;

    private boolean hostErrorsLoaded;
    private boolean watched;

    /** The extension starts with its dot. */
    protected ScriptLanguage(String id, String extension) {
        this.id = id;
        this.extension = extension;
    }

    /** The current context, through the subclass's own {@code ContextReference}. The node may be null. */
    public abstract ScriptContext context(Node node);

    /** Parses, resolves and lowers. Faults go to {@link SourceUnit#reject}. */
    protected abstract RootNode translate(SourceUnit unit);

    /** What a name means while no variable of that name has a value. */
    public abstract Library library();

    /** The name of a value's type, for messages and tools. */
    public abstract String typeName(Object value);

    /** A value as the language prints it. The node is null when a tool or the host asks. */
    public abstract String display(Object value, LocatedNode at);

    /** The type that a name in a built-in's signature stands for. */
    public abstract ValueType valueType(String name);

    /** This language's form of a number from outside: an {@code Integer}, {@code Long}, {@code Double} or {@code BigInteger}. */
    public abstract Object adoptNumber(Number number);

    /** As {@link #display}, but none of the script's own code may run. */
    public String inspect(Object value) {
        return display(value, null);
    }

    /** This language's form of a boolean from outside. */
    public Object adoptBoolean(boolean value) {
        return value;
    }

    /** The form in which one of this language's values leaves it. */
    public Object export(Object value) {
        return value instanceof BigInt number
                ? JavaBoxes.export(number, context(null).env())
                : value;
    }

    /** The built-in module of a name, or null. */
    public Library standardModule(String name) {
        return null;
    }

    public List<String> standardModuleNames() {
        return List.of();
    }

    /** What a variable gives while it has no value, or null if reading it is an error. */
    public Object valueWhenUnset(String name) {
        return builtin(library().find(name));
    }

    /** What messages call {@link Null}. */
    public String nullName() {
        return "null";
    }

    /** A hint for a name that nothing defines and that resembles no other, or null. */
    public String hintForUnknown(String name) {
        return null;
    }

    /** As {@link #hintForUnknown}, from the text around the name. It comes before any other hint. */
    public String hintForUnknownAt(SourceSection name) {
        return null;
    }

    /** Options besides those of {@link ScriptOptions}. */
    protected List<OptionDescriptor> ownOptions() {
        return List.of();
    }

    /** The one function value for a built-in, or null for null. */
    @TruffleBoundary
    public final BuiltinFunction builtin(BuiltinInfo info) {
        if (info == null) {
            return null;
        }
        if (!builtins.containsKey(info)) {
            builtins.putIfAbsent(info, new BuiltinFunction(this, info));
        }
        return builtins.get(info);
    }

    @TruffleBoundary
    public final RootCallTarget compile(SourceUnit unit) {
        try {
            return translate(unit).getCallTarget();
        } catch (StackOverflowError e) {
            throw ScriptError.syntax(this, unit.source(), List.of(Nesting.stackExhausted(new Span(0, 0))));
        }
    }

    /** Readies what only a script that holds foreign values needs, and spares the others its cost. */
    public final void expectForeignValues() {
        if (!hostErrorsLoaded) {
            hostErrorsLoaded = true;
            HostErrorPreload.run(this);
        }
    }

    /** Tells a watcher whenever the host enters the current context through one of its values. */
    public final void watchEntries(EntryWatcher watcher) {
        watched = true;
        context(null).watchEntries(watcher);
    }

    /** That of the current context, or null. */
    public final EntryWatcher entryWatcher() {
        return watched ? context(null).entryWatcher() : null;
    }

    public final String id() {
        return id;
    }

    public final String extension() {
        return extension;
    }

    /** The top level that the host's evaluations share. */
    public final Namespace globals() {
        return globals;
    }

    public final GlobalIndexes globalIndexes() {
        return globalIndexes;
    }

    public final ModuleCache modules() {
        return modules;
    }

    public final Limits limits() {
        return limits;
    }

    /** The current context's, or null if it has no memory limit, which compiled code knows without looking. */
    public final MemoryMeter memoryMeter(Node node) {
        return limits.metered() == null ? null : context(node).memoryMeter();
    }

    /** Whether this instance may serve more than one context. It is settled before the first is made. */
    public final boolean isShared() {
        return shared;
    }

    /** Holds until a tool that could look into frames attaches. */
    public final Assumption uninstrumented() {
        return uninstrumented;
    }

    @Override
    protected ScriptContext createContext(Env env) {
        if (limits == null) {
            limits = ScriptOptions.limits(env.getOptions(), this);
            ScriptError.prepare();
        }
        return new ScriptContext(this, env);
    }

    @Override
    protected final void disposeContext(ScriptContext context) {
        context.endStates();
    }

    @Override
    protected final void initializeMultipleContexts() {
        shared = true;
        globalIndexes = new GlobalIndexes();
    }

    @Override
    protected boolean areOptionsCompatible(OptionValues first, OptionValues next) {
        return ScriptOptions.haveSameLimits(first, next);
    }

    @Override
    protected final OptionDescriptors getOptionDescriptors() {
        List<OptionDescriptor> options = new ArrayList<>(ScriptOptions.describe(id));
        options.addAll(ownOptions());
        return OptionDescriptors.create(options);
    }

    @Override
    protected final OptionDescriptors getSourceOptionDescriptors() {
        return OptionDescriptors.create(ScriptOptions.describeForSources(id));
    }

    @Override
    protected final CallTarget parse(ParsingRequest request) {
        SourceUnit unit = new SourceUnit(this, request.getSource(), globals, request.getArgumentNames(), false);
        return unit.seesEarlierGlobals() ? new InteractiveRootNode(unit).getCallTarget() : compile(unit);
    }

    @Override
    protected final ExecutableNode parse(InlineParsingRequest request) {
        return new InlineEvaluationNode(this, request.getSource(), request.getLocation());
    }

    @Override
    protected final Object getScope(ScriptContext context) {
        return globals.asScope();
    }

    @Override
    protected final Object getLanguageView(ScriptContext context, Object value) {
        return new LanguageView(this, value);
    }

    @Override
    protected boolean isVisible(ScriptContext context, Object value) {
        return context.env().getOptions().get(ScriptOptions.ECHO)
                && !InteropLibrary.getUncached().isNull(value);
    }
}
