package org.aleng.lang;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleLanguage.ContextReference;
import com.oracle.truffle.api.TruffleLanguage.LanguageReference;
import com.oracle.truffle.api.instrumentation.ProvidedTags;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.RootNode;
import java.util.List;
import java.util.Locale;
import org.aleng.lang.builtins.Libraries;
import org.aleng.lang.lower.Lowering;
import org.aleng.lang.resolve.Resolution;
import org.aleng.lang.resolve.Resolver;
import org.aleng.lang.syntax.Parser;
import org.aleng.lang.syntax.Program;
import org.aleng.lang.values.AlengType;
import org.aleng.lang.values.Printer;
import org.aleng.lang.values.Shape;
import org.aleng.shared.ScriptContext;
import org.aleng.shared.ScriptLanguage;
import org.aleng.shared.calls.Callable;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.library.Library;
import org.aleng.shared.library.ValueType;
import org.aleng.shared.modules.SourceUnit;
import org.aleng.shared.source.Diagnostics;
import org.aleng.shared.system.ScriptFileDetector;
import org.aleng.shared.values.Numbers;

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

    /** The methods of strings, or of lists. */
    public Library methodsOf(AlengType receiver) {
        return receiver == AlengType.STRING ? Libraries.stringMethods() : Libraries.listMethods();
    }

    /** Advice for a name that is none of a type's methods. */
    public String hintForMethod(String name, AlengType receiver) {
        return Libraries.hintForMethod(name, methodsOf(receiver));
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
        return Libraries.hintForUnknown(name);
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
        return AlengType.valueOf(name.toUpperCase(Locale.ROOT));
    }

    @Override
    public Object adoptNumber(Number number) {
        return Numbers.isNumber(number) ? number : Numbers.nearest(number);
    }

    /** The host must not be able to tell how a whole number was held. */
    @Override
    public Object export(Object value) {
        return value instanceof Double number ? Numbers.narrow(number) : value;
    }
}
