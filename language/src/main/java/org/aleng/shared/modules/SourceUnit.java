package org.aleng.shared.modules;

import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.aleng.shared.ScriptLanguage;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.source.Diagnostic;
import org.aleng.shared.storage.Namespace;
import org.aleng.shared.values.Strings;

/**
 * One source to translate.
 *
 * @param namespace where its top-level variables live
 * @param inputs the names of variables that its caller supplies, such as those of a frame stopped in a debugger
 * @param isModule whether another file asked for it
 * @param isInline whether it is a debugger's expression, which gives its value and starts no program
 * @param literals the strings that {@link #literal} has made
 */
public record SourceUnit(
        ScriptLanguage language,
        Source source,
        Namespace namespace,
        List<String> inputs,
        boolean isModule,
        boolean isInline,
        Map<String, TruffleString> literals) {

    public SourceUnit(
            ScriptLanguage language, Source source, Namespace namespace, List<String> inputs, boolean isModule) {
        this(language, source, namespace, inputs, isModule, false, new HashMap<>());
    }

    public static SourceUnit inline(ScriptLanguage language, Source source, Namespace namespace, List<String> inputs) {
        return new SourceUnit(language, source, namespace, inputs, true, true, new HashMap<>());
    }

    /** Equal literals are one object, and all know their hash, so two of them are compared without reading either. */
    public TruffleString literal(String text) {
        TruffleString literal = literals.get(text);
        if (literal == null) {
            literal = Strings.of(text);
            literal.hashCodeUncached(Strings.ENCODING);
            literals.put(text, literal);
        }
        return literal;
    }

    public String text() {
        return source.getCharacters().toString();
    }

    /** The globals that count as declared above the text: in a REPL, those that earlier inputs have set. */
    public List<String> earlierGlobals() {
        return seesEarlierGlobals() ? namespace.memberNames() : List.of();
    }

    public boolean seesEarlierGlobals() {
        return source.isInteractive() || isInline || !inputs.isEmpty();
    }

    /** Throws one error for all of the faults, if there are any. */
    public void reject(List<Diagnostic> faults) {
        if (!faults.isEmpty()) {
            throw ScriptError.syntax(language, source, faults);
        }
    }
}
