package org.aleng.runtime;

import com.oracle.truffle.api.source.Source;
import java.util.List;
import org.aleng.runtime.errors.ScriptError;
import org.aleng.runtime.modules.Namespace;
import org.aleng.source.Diagnostic;

/**
 * One source to translate.
 *
 * @param namespace where its top-level variables live
 * @param inputs the names of variables that its caller supplies, such as those of a frame stopped in a debugger
 * @param isModule whether another file asked for it
 * @param isInline whether it is a debugger's expression, which gives its value and starts no program
 */
public record Unit(
        ScriptLanguage language,
        Source source,
        Namespace namespace,
        List<String> inputs,
        boolean isModule,
        boolean isInline) {

    public Unit(ScriptLanguage language, Source source, Namespace namespace, List<String> inputs, boolean isModule) {
        this(language, source, namespace, inputs, isModule, false);
    }

    public String text() {
        return source.getCharacters().toString();
    }

    /** The globals that count as declared above the text: in a REPL, those that earlier inputs have set. */
    public List<String> earlierGlobals() {
        return source.isInteractive() || isInline || !inputs.isEmpty() ? namespace.memberNames() : List.of();
    }

    /** Throws one error for all of the faults, if there are any. */
    public void reject(List<Diagnostic> faults) {
        if (!faults.isEmpty()) {
            throw ScriptError.syntax(language, source, faults);
        }
    }
}
