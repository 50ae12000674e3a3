package org.aleng.dialects.cicinlang;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.instrumentation.ProvidedTags;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.strings.TruffleString;
import java.math.BigInteger;
import java.util.List;
import org.aleng.dialects.cicinlang.lower.Lowering;
import org.aleng.dialects.cicinlang.lower.Resolver;
import org.aleng.dialects.cicinlang.syntax.Lexer;
import org.aleng.dialects.cicinlang.syntax.Parser;
import org.aleng.dialects.cicinlang.syntax.Statement;
import org.aleng.dialects.cicinlang.values.Printer;
import org.aleng.dialects.cicinlang.values.Reals;
import org.aleng.dialects.common.ForeignValues;
import org.aleng.shared.ScriptContext;
import org.aleng.shared.ScriptLanguage;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.library.Library;
import org.aleng.shared.library.ValueType;
import org.aleng.shared.modules.SourceUnit;
import org.aleng.shared.source.Diagnostics;
import org.aleng.shared.system.ScriptFileDetector;
import org.aleng.shared.values.BigInt;
import org.aleng.shared.values.Null;

/** Cicinlang, as Truffle sees it. Text becomes a tree in {@link Parser}, gets its names in {@link Resolver}, and nodes in {@link Lowering}. */
@TruffleLanguage.Registration(
        id = CicinlangLanguage.ID,
        name = "Cicinlang",
        implementationName = "Cicinlang on Aleng's runtime",
        version = "1.0.0",
        defaultMimeType = CicinlangLanguage.MIME_TYPE,
        characterMimeTypes = CicinlangLanguage.MIME_TYPE,
        contextPolicy = TruffleLanguage.ContextPolicy.SHARED,
        fileTypeDetectors = CicinlangLanguage.Files.class)
@ProvidedTags({
    StandardTags.StatementTag.class,
    StandardTags.ExpressionTag.class,
    StandardTags.CallTag.class,
    StandardTags.RootTag.class,
    StandardTags.RootBodyTag.class
})
public final class CicinlangLanguage extends ScriptLanguage {
    static final String ID = "cicinlang";
    static final String MIME_TYPE = "application/x-cicinlang";
    private static final String EXTENSION = ".cic";

    private static final ContextReference<ScriptContext> CONTEXT = ContextReference.create(CicinlangLanguage.class);

    /** Tells Cicinlang's files. */
    public static final class Files extends ScriptFileDetector {
        public Files() {
            super(EXTENSION, MIME_TYPE);
        }
    }

    public CicinlangLanguage() {
        super(ID, EXTENSION);
    }

    @Override
    public ScriptContext context(Node node) {
        return CONTEXT.get(node);
    }

    @Override
    protected RootNode translate(SourceUnit unit) {
        Diagnostics faults = new Diagnostics();
        List<Statement> program = Parser.parse(unit.text(), limits().nesting(), faults);
        unit.reject(faults.inTextOrder());
        return Lowering.lower(unit, program, new Resolver(unit, program));
    }

    @Override
    public Library library() {
        return CicinlangWords.BUILTINS;
    }

    @Override
    public String hintForUnknown(String name) {
        return Lexer.hintFor(name);
    }

    @Override
    public String typeName(Object value) {
        if (Reals.isNumber(value)) {
            return value instanceof Double ? "float" : "integer";
        } else if (value instanceof TruffleString) {
            return "string";
        }
        return value == Null.VALUE ? "None" : ForeignValues.isFunction(value) ? "function" : "object";
    }

    @Override
    public String nullName() {
        return "None";
    }

    @Override
    public String display(Object value, LocatedNode at) {
        return Printer.print(value, at);
    }

    @Override
    public ValueType valueType(String name) {
        throw CompilerDirectives.shouldNotReachHere("every built-in takes any value");
    }

    @Override
    public Object adoptNumber(Number number) {
        if (number instanceof Integer small) {
            return (long) small;
        }
        return number instanceof BigInteger whole ? BigInt.narrow(whole) : number;
    }

    @Override
    public Object adoptBoolean(boolean value) {
        return value ? 1L : 0L;
    }
}
