package org.aleng.lang.builtins;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.List;
import java.util.TreeSet;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.interop.Adoption;
import org.aleng.shared.library.Builtin;
import org.aleng.shared.library.BuiltinNode;
import org.aleng.shared.library.Library;
import org.aleng.shared.values.Strings;

/** {@code std/polyglot}. */
final class PolyglotModule {
    static final Library LIBRARY = new Library(
            "std/polyglot",
            "Other languages and Java classes, as far as the host allows. A missing permission is a `HostError`.",
            List.of(PolyglotModuleFactory.getFactories()));

    private static final String POLYGLOT_HINT = "The host grants it with allowPolyglotAccess.";

    private PolyglotModule() {}

    @Builtin(
            signature = "Eval(language: String, code: String)",
            help = "Runs code at the top level of the language with that id, such as `\"js\"`, and gives its value.")
    abstract static class Eval extends BuiltinNode.Binary {
        @Specialization
        @TruffleBoundary
        Object eval(TruffleString language, TruffleString code) {
            TruffleLanguage.Env env = context().env();
            String id = Strings.toJava(language);
            if (!env.getPublicLanguages().containsKey(id)) {
                if (!env.isPolyglotEvalAllowed(null)) {
                    throw fail(ErrorKind.HOST, "'Eval' needs permission to use other languages.")
                            .hint(POLYGLOT_HINT);
                }
                String known =
                        String.join(", ", new TreeSet<>(env.getPublicLanguages().keySet()));
                throw fail(ErrorKind.VALUE, "There is no language {value} here.", language)
                        .hint("The languages of this context are " + known + ".");
            }
            Source source = Source.newBuilder(id, Strings.toJava(code), "eval").build();
            return Adoption.adopt(language(), env.parsePublic(source).call(this));
        }
    }

    @Builtin(
            signature = "Import(name: String)",
            help = "Gives the value that the host or a language has exported under the name. None is an `ImportError`.")
    abstract static class Import extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        Object take(TruffleString name) {
            Object value = sharing("Import", this).importSymbol(Strings.toJava(name));
            if (value == null) {
                throw fail(ErrorKind.IMPORT, "Nothing has been exported as {value}.", name);
            }
            return Adoption.adopt(language(), value);
        }
    }

    @Builtin(
            signature = "Export(name: String, value)",
            help = "Offers the value to the host and other languages under the name, and gives it.")
    abstract static class Export extends BuiltinNode.Binary {
        @Specialization
        @TruffleBoundary
        Object offer(TruffleString name, Object value) {
            sharing("Export", this)
                    .exportSymbol(Strings.toJava(name), language().export(value));
            return value;
        }
    }

    private static TruffleLanguage.Env sharing(String function, LocatedNode at) {
        if (!at.context().env().isPolyglotBindingsAccessAllowed()) {
            throw at.fail(ErrorKind.HOST, "'{}' needs permission to share values with other languages.", function)
                    .hint(POLYGLOT_HINT);
        }
        // Truffle makes the table when it is first looked into, and importSymbol forgets to.
        InteropLibrary.getUncached().isMemberReadable(at.context().env().getPolyglotBindings(), "");
        return at.context().env();
    }

    @Builtin(
            signature = "JavaType(name: String)",
            help =
                    "Gives the Java class of a full name. Calling it makes an object, and its members are the static ones.")
    abstract static class JavaType extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        Object find(TruffleString name) {
            if (!context().env().isHostLookupAllowed()) {
                throw fail(ErrorKind.HOST, "'JavaType' needs permission to look up Java classes.")
                        .hint("The host grants it with allowHostClassLookup.");
            }
            try {
                return context().env().lookupHostSymbol(Strings.toJava(name));
            } catch (AbstractTruffleException refusal) {
                throw fail(
                                ErrorKind.HOST,
                                "The Java class {value} does not exist, or the host does not allow it.",
                                name)
                        .hint(
                                "Give the full name, as in \"java.util.ArrayList\". The host chooses with allowHostClassLookup.");
            }
        }
    }
}
