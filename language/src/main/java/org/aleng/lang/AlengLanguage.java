package org.aleng.lang;

import com.oracle.truffle.api.ContextLocal;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleLanguage.ContextReference;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.TruffleLanguage.LanguageReference;
import com.oracle.truffle.api.instrumentation.ProvidedTags;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.SourceSection;
import java.math.BigInteger;
import java.util.List;
import org.aleng.lang.builtins.Libraries;
import org.aleng.lang.builtins.NameHints;
import org.aleng.lang.lower.Lowering;
import org.aleng.lang.numbers.Exact;
import org.aleng.lang.numbers.LostDigits;
import org.aleng.lang.resolve.Resolution;
import org.aleng.lang.resolve.Resolver;
import org.aleng.lang.syntax.Habits;
import org.aleng.lang.syntax.Parser;
import org.aleng.lang.syntax.Program;
import org.aleng.lang.values.AlengType;
import org.aleng.lang.values.BuiltinObject;
import org.aleng.lang.values.Printer;
import org.aleng.lang.values.Sequence;
import org.aleng.lang.values.Shape;
import org.aleng.shared.ScriptContext;
import org.aleng.shared.ScriptLanguage;
import org.aleng.shared.calls.Callable;
import org.aleng.shared.errors.BigArithmetic;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.library.Library;
import org.aleng.shared.library.ValueType;
import org.aleng.shared.modules.SourceUnit;
import org.aleng.shared.source.Diagnostics;
import org.aleng.shared.source.Span;
import org.aleng.shared.system.ScriptFileDetector;
import org.aleng.shared.values.BigInt;
import org.aleng.shared.values.Numbers;
import org.aleng.shared.values.Wide;
import org.graalvm.options.OptionDescriptor;
import org.graalvm.options.OptionValues;

/** Aleng, as Truffle sees it. Text becomes a tree in {@link Parser}, gets its names in {@link Resolver}, and nodes in {@link Lowering}. */
@TruffleLanguage.Registration(
        id = AlengLanguage.ID,
        name = "Aleng",
        implementationName = "Aleng on GraalVM",
        version = AlengLanguage.VERSION,
        defaultMimeType = AlengLanguage.MIME_TYPE,
        characterMimeTypes = AlengLanguage.MIME_TYPE,
        contextPolicy = TruffleLanguage.ContextPolicy.SHARED,
        fileTypeDetectors = AlengLanguage.Files.class)
@ProvidedTags({
    StandardTags.StatementTag.class,
    StandardTags.ExpressionTag.class,
    StandardTags.CallTag.class,
    StandardTags.RootTag.class,
    StandardTags.RootBodyTag.class,
    StandardTags.TryBlockTag.class
})
public final class AlengLanguage extends ScriptLanguage {
    public static final String ID = "aleng";
    public static final String VERSION = "1.0.0";
    public static final String MIME_TYPE = "application/x-aleng";
    private static final String EXTENSION = ".aleng";

    private static final LanguageReference<AlengLanguage> INSTANCE = LanguageReference.create(AlengLanguage.class);
    private static final ContextReference<ScriptContext> CONTEXT = ContextReference.create(AlengLanguage.class);

    private final Shape emptyMap = Shape.root(null);
    private final Shape emptyRecord = Shape.rootOfData();
    private final ContextLocal<LostDigits> lostDigits = locals.createContextLocal(
            context -> new LostDigits(context.env().getOptions().get(AlengOptions.WARN_OF_LOST_DIGITS)));

    private BigArithmetic arithmetic;

    /** Tells Aleng's files. */
    public static final class Files extends ScriptFileDetector {
        public Files() {
            super(EXTENSION, MIME_TYPE);
        }
    }

    public AlengLanguage() {
        super(ID, EXTENSION);
    }

    /** The node may be null. */
    public static AlengLanguage get(Node node) {
        return INSTANCE.get(node);
    }

    /** The shape that every map starts from. */
    public Shape emptyMap() {
        return emptyMap;
    }

    /** The shape that the rows of data start from. */
    public Shape emptyRecord() {
        return emptyRecord;
    }

    public BigArithmetic arithmetic() {
        return arithmetic;
    }

    public LostDigits lostDigits() {
        return lostDigits.get();
    }

    @Override
    protected List<OptionDescriptor> ownOptions() {
        return AlengOptions.describe();
    }

    @Override
    protected boolean areOptionsCompatible(OptionValues first, OptionValues next) {
        return super.areOptionsCompatible(first, next)
                && first.get(AlengOptions.MAX_DIGITS).equals(next.get(AlengOptions.MAX_DIGITS));
    }

    @Override
    protected ScriptContext createContext(Env env) {
        arithmetic = AlengOptions.arithmetic(env.getOptions());
        return super.createContext(env);
    }

    @Override
    public ScriptContext context(Node node) {
        return CONTEXT.get(node);
    }

    @Override
    protected RootNode translate(SourceUnit unit) {
        Program program = Parser.parse(unit.text(), limits().nesting());
        Resolution resolution = Resolver.resolve(program, unit.earlierGlobals(), unit.inputs());
        unit.reject(Diagnostics.merge(program.diagnostics(), resolution.diagnostics()));
        return Lowering.lower(unit, program, resolution);
    }

    @Override
    public Library library() {
        return Libraries.globals();
    }

    /** The methods of a built-in type, by its name. */
    public Library methodsOf(String type) {
        return Libraries.methodsOf(type);
    }

    /** Advice for a name that is none of a type's methods. */
    public String hintForMethod(String name, Library methods) {
        return NameHints.forMethod(name, methods);
    }

    /** Advice for a key that a map lacks, if that reads as another language's method; else null. */
    public String hintForKey(String key) {
        return NameHints.forKey(key);
    }

    /** What {@code Super.Init()} runs if no parent has an {@code Init}. */
    public Callable emptyConstructor() {
        return builtin(Libraries.emptyConstructor());
    }

    @Override
    public Library standardModule(String name) {
        return Libraries.module(name);
    }

    @Override
    public List<String> standardModuleNames() {
        return Libraries.moduleNames();
    }

    @Override
    public String hintForUnknown(String name) {
        return NameHints.forUnknown(name);
    }

    @Override
    public String hintForUnknownAt(SourceSection name) {
        return Habits.forUnknownName(
                name.getSource().getCharacters(), new Span(name.getCharIndex(), name.getCharEndIndex()));
    }

    @Override
    public String typeName(Object value) {
        return AlengType.nameOf(value);
    }

    @Override
    public String display(Object value, LocatedNode at) {
        return Printer.print(value, at);
    }

    @Override
    public String inspect(Object value) {
        return Printer.inspect(value);
    }

    @Override
    public ValueType valueType(String name) {
        for (AlengType type : AlengType.values()) {
            if (type.name().equalsIgnoreCase(name)) {
                return type;
            }
        }
        return name.equals("Sequence") ? value -> value instanceof Sequence : BuiltinObject.typeNamed(name);
    }

    @Override
    public Object adoptNumber(Number number) {
        if (Numbers.isPlain(number)) {
            return number;
        }
        return number instanceof Long whole ? Exact.unlessSafe(whole) : Exact.unlessSafe((BigInteger) number);
    }

    /** The host must not be able to tell how a whole number was held. */
    @Override
    public Object export(Object value) {
        if (value instanceof Wide wide) {
            return super.export(BigInt.narrow(wide.toBigInteger()));
        }
        return value instanceof Double number ? Numbers.narrow(number) : super.export(value);
    }
}
