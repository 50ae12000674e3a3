package org.aleng.dialects.alang;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.instrumentation.ProvidedTags;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.List;
import java.util.Set;
import org.aleng.dialects.alang.lower.Lowering;
import org.aleng.dialects.alang.lower.Resolver;
import org.aleng.dialects.alang.syntax.Form;
import org.aleng.dialects.alang.syntax.Lexer;
import org.aleng.dialects.alang.syntax.Parser;
import org.aleng.dialects.alang.syntax.Statement;
import org.aleng.dialects.alang.values.Printer;
import org.aleng.dialects.common.ForeignValues;
import org.aleng.shared.ScriptContext;
import org.aleng.shared.ScriptLanguage;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.library.Library;
import org.aleng.shared.library.ValueType;
import org.aleng.shared.modules.SourceUnit;
import org.aleng.shared.source.Diagnostics;
import org.aleng.shared.system.ScriptFileDetector;
import org.aleng.shared.values.Null;

/** Alang, as Truffle sees it. Text becomes a tree in {@link Parser}, gets its names in {@link Resolver}, and nodes in {@link Lowering}. */
@TruffleLanguage.Registration(
        id = AlangLanguage.ID,
        name = "Alang",
        implementationName = "Alang on Aleng's runtime",
        version = "1.0.0",
        defaultMimeType = AlangLanguage.MIME_TYPE,
        characterMimeTypes = AlangLanguage.MIME_TYPE,
        contextPolicy = TruffleLanguage.ContextPolicy.SHARED,
        fileTypeDetectors = AlangLanguage.Files.class)
@ProvidedTags({
    StandardTags.StatementTag.class,
    StandardTags.ExpressionTag.class,
    StandardTags.CallTag.class,
    StandardTags.RootTag.class,
    StandardTags.RootBodyTag.class
})
public final class AlangLanguage extends ScriptLanguage {
    static final String ID = "alang";
    static final String MIME_TYPE = "application/x-alang";
    private static final String EXTENSION = ".algo";

    private static final Library NO_BUILTINS = new Library(ID, "Alang has statements instead of built-ins.", List.of());
    private static final ContextReference<ScriptContext> CONTEXT = ContextReference.create(AlangLanguage.class);

    /** Tells Alang's files. */
    public static final class Files extends ScriptFileDetector {
        public Files() {
            super(EXTENSION, MIME_TYPE);
        }
    }

    public AlangLanguage() {
        super(ID, EXTENSION);
    }

    /** For tools that colour and complete code. */
    public static Set<String> keywords() {
        return Lexer.KEYWORDS;
    }

    @Override
    public ScriptContext context(Node node) {
        return CONTEXT.get(node);
    }

    @Override
    protected RootNode translate(SourceUnit unit) {
        Form form = Form.of(unit);
        Diagnostics faults = new Diagnostics();
        List<Statement> program = Parser.parse(unit.text(), form, limits().nesting(), faults);
        Resolver resolver = new Resolver(unit, form, program, faults);
        unit.reject(faults.inTextOrder());
        return Lowering.lower(unit, form, program, resolver);
    }

    @Override
    public Library library() {
        return NO_BUILTINS;
    }

    @Override
    public ValueType valueType(String name) {
        throw CompilerDirectives.shouldNotReachHere("only built-ins name types");
    }

    @Override
    public String hintForUnknown(String name) {
        return Lexer.hintFor(name);
    }

    @Override
    @TruffleBoundary
    public String typeName(Object value) {
        if (value instanceof Long) {
            return "integer";
        } else if (value instanceof Double) {
            return "float";
        } else if (value instanceof Boolean) {
            return "boolean";
        } else if (value instanceof TruffleString) {
            return "string";
        } else if (value == Null.VALUE) {
            return "null";
        } else if (ForeignValues.isList(value)) {
            return "array";
        }
        return ForeignValues.isFunction(value) ? "routine" : "object";
    }

    @Override
    public String display(Object value, LocatedNode at) {
        return Printer.print(this, value, at);
    }

    @Override
    public Object adoptNumber(Number number) {
        if (number instanceof Integer whole) {
            return (long) whole;
        }
        return number instanceof Long || number instanceof Double ? number : nearestFloat(number);
    }

    @TruffleBoundary
    private static double nearestFloat(Number huge) {
        return huge.doubleValue();
    }
}
