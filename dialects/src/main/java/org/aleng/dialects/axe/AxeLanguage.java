package org.aleng.dialects.axe;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.instrumentation.ProvidedTags;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.RootNode;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import org.aleng.shared.ScriptContext;
import org.aleng.shared.ScriptLanguage;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.library.Library;
import org.aleng.shared.library.ValueType;
import org.aleng.shared.modules.SourceUnit;
import org.aleng.shared.source.Diagnostics;
import org.aleng.shared.system.ScriptFileDetector;

/**
 * Axe, as Truffle sees it. Text becomes brackets in {@link Reader} and a tree in {@link Parser}, gets its names in
 * {@link Resolver}, and nodes in {@link Lowering}.
 */
@TruffleLanguage.Registration(
        id = AxeLanguage.ID,
        name = "Axe",
        implementationName = "Axe on Aleng's runtime",
        version = "1.0.0",
        defaultMimeType = AxeLanguage.MIME_TYPE,
        characterMimeTypes = AxeLanguage.MIME_TYPE,
        contextPolicy = TruffleLanguage.ContextPolicy.SHARED,
        fileTypeDetectors = AxeLanguage.Files.class)
@ProvidedTags({
    StandardTags.StatementTag.class,
    StandardTags.ExpressionTag.class,
    StandardTags.CallTag.class,
    StandardTags.RootTag.class,
    StandardTags.RootBodyTag.class
})
public final class AxeLanguage extends ScriptLanguage {
    static final String ID = "axe";
    static final String MIME_TYPE = "application/x-axe";
    private static final String EXTENSION = ".axe";

    private static final LanguageReference<AxeLanguage> INSTANCE = LanguageReference.create(AxeLanguage.class);
    private static final ContextReference<ScriptContext> CONTEXT = ContextReference.create(AxeLanguage.class);

    /** Tells Axe's files. */
    public static final class Files extends ScriptFileDetector {
        public Files() {
            super(EXTENSION, MIME_TYPE);
        }
    }

    public AxeLanguage() {
        super(ID, EXTENSION);
    }

    /** The node may be null. */
    static AxeLanguage get(Node node) {
        return INSTANCE.get(node);
    }

    @Override
    public ScriptContext context(Node node) {
        return CONTEXT.get(node);
    }

    @Override
    protected RootNode translate(SourceUnit unit) {
        Diagnostics faults = new Diagnostics();
        List<Expression> program = new Parser(faults).parseAll(Reader.read(unit, faults));
        unit.reject(faults.inTextOrder());
        return Lowering.lower(unit, program, new Resolver(unit, program));
    }

    @Override
    public Library library() {
        return AxeWords.BUILTINS;
    }

    @Override
    public String hintForUnknown(String name) {
        return AxeWords.hintForUnknown(name);
    }

    @Override
    public String typeName(Object value) {
        return AxeType.of(value).label();
    }

    @Override
    public String display(Object value, LocatedNode at) {
        return Printer.print(value, at);
    }

    @Override
    public ValueType valueType(String name) {
        return AxeType.valueOf(name.toUpperCase(Locale.ROOT));
    }

    @Override
    public Object adoptNumber(Number number) {
        if (number instanceof Integer small) {
            return (long) small;
        }
        return number instanceof BigInteger huge ? (Object) nearestFloat(huge) : number;
    }

    @TruffleBoundary
    private static double nearestFloat(BigInteger huge) {
        return huge.doubleValue();
    }
}
