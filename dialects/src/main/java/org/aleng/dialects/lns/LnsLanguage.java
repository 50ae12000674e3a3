package org.aleng.dialects.lns;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.instrumentation.ProvidedTags;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.RootNode;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.aleng.dialects.lns.builtins.Builtins;
import org.aleng.dialects.lns.builtins.Stopwatch;
import org.aleng.dialects.lns.lower.Lowering;
import org.aleng.dialects.lns.lower.Resolver;
import org.aleng.dialects.lns.nodes.StartNode;
import org.aleng.dialects.lns.syntax.Lexer;
import org.aleng.dialects.lns.syntax.Parser;
import org.aleng.dialects.lns.syntax.Statement;
import org.aleng.dialects.lns.values.LnsType;
import org.aleng.dialects.lns.values.Printer;
import org.aleng.shared.ScriptContext;
import org.aleng.shared.ScriptLanguage;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.library.Library;
import org.aleng.shared.library.ValueType;
import org.aleng.shared.modules.SourceUnit;
import org.aleng.shared.source.Diagnostics;
import org.aleng.shared.system.ScriptFileDetector;
import org.aleng.shared.system.ScriptOptions;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Numbers;
import org.graalvm.options.OptionDescriptor;
import org.graalvm.options.OptionKey;
import org.graalvm.options.OptionValues;

/** lns, as Truffle sees it. Text becomes a tree in {@link Parser}, gets its names in {@link Resolver}, and nodes in {@link Lowering}. */
@TruffleLanguage.Registration(
        id = LnsLanguage.ID,
        name = "lns",
        implementationName = "lns on Aleng's runtime",
        version = "1.0.0",
        defaultMimeType = LnsLanguage.MIME_TYPE,
        characterMimeTypes = LnsLanguage.MIME_TYPE,
        contextPolicy = TruffleLanguage.ContextPolicy.SHARED,
        fileTypeDetectors = LnsLanguage.Files.class)
@ProvidedTags({
    StandardTags.StatementTag.class,
    StandardTags.ExpressionTag.class,
    StandardTags.CallTag.class,
    StandardTags.RootTag.class,
    StandardTags.RootBodyTag.class
})
public final class LnsLanguage extends ScriptLanguage implements Stopwatch {
    static final String ID = "lns";
    static final String MIME_TYPE = "application/x-lns";
    private static final String EXTENSION = ".lns";

    private static final OptionKey<Boolean> PERMISSIVE = new OptionKey<>(false);

    private static final ContextReference<ScriptContext> CONTEXT = ContextReference.create(LnsLanguage.class);

    private final long startNanos = System.nanoTime();
    private boolean permissive;

    /** Tells lns's files. */
    public static final class Files extends ScriptFileDetector {
        public Files() {
            super(EXTENSION, MIME_TYPE);
        }
    }

    public LnsLanguage() {
        super(ID, EXTENSION);
    }

    /** For tools that colour and complete code. */
    public static Set<String> keywords() {
        return Lexer.KEYWORDS;
    }

    /** For tools that explain code. */
    public static Library builtins() {
        return Builtins.LIBRARY;
    }

    @Override
    public double millis() {
        return (System.nanoTime() - startNanos) / 1e6;
    }

    @Override
    protected List<OptionDescriptor> ownOptions() {
        return List.of(
                ScriptOptions.describe(
                        PERMISSIVE, "lns.Permissive", "true|false", "Forgive unknown names and repeated declarations."),
                ScriptOptions.describe(
                        StartNode.PARSE_ONLY,
                        "lns.ParseOnly",
                        "true|false",
                        "Check a source and the files it uses; run nothing."));
    }

    @Override
    protected ScriptContext createContext(Env env) {
        permissive = env.getOptions().get(PERMISSIVE);
        return super.createContext(env);
    }

    /** Permissive code is different code, so contexts that differ in that share none. */
    @Override
    protected boolean areOptionsCompatible(OptionValues first, OptionValues next) {
        return first.get(PERMISSIVE).equals(next.get(PERMISSIVE)) && super.areOptionsCompatible(first, next);
    }

    @Override
    public ScriptContext context(Node node) {
        return CONTEXT.get(node);
    }

    @Override
    protected RootNode translate(SourceUnit unit) {
        Diagnostics faults = new Diagnostics();
        Statement.Program program = Parser.parse(unit.text(), permissive, limits().nesting(), faults);
        unit.reject(faults.inTextOrder());
        return Lowering.lower(unit, program, new Resolver(unit, program, permissive));
    }

    @Override
    public Library library() {
        return Builtins.LIBRARY;
    }

    @Override
    public Object valueWhenUnset(String name) {
        Object builtin = super.valueWhenUnset(name);
        return builtin == null && permissive ? Null.VALUE : builtin;
    }

    @Override
    public String hintForUnknown(String name) {
        return Lexer.hintFor(name);
    }

    @Override
    public String typeName(Object value) {
        return LnsType.of(value).label();
    }

    @Override
    public ValueType valueType(String name) {
        return LnsType.valueOf(name.toUpperCase(Locale.ROOT));
    }

    @Override
    public String display(Object value, LocatedNode at) {
        return Printer.print(this, value, at);
    }

    @Override
    public Object adoptNumber(Number number) {
        return Numbers.isPlain(number) ? number : Numbers.nearest(number);
    }

    @Override
    public Object export(Object value) {
        return value instanceof Double number ? Numbers.narrow(number) : value;
    }
}
