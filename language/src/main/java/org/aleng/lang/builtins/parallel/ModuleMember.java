package org.aleng.lang.builtins.parallel;

import com.oracle.truffle.api.source.SourceSection;
import java.util.Map;
import org.aleng.lang.values.AlengClass;
import org.aleng.shared.calls.BoundMethod;
import org.aleng.shared.calls.Callable;
import org.aleng.shared.calls.Closure;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.errors.Messages;
import org.aleng.shared.library.BuiltinFunction;
import org.aleng.shared.storage.Namespace;

/**
 * A function or class by its module and name. Code cannot be copied to another context, but that can import its own.
 *
 * @param section where a script's function is written, to tell that both sides mean the same; null for anything else
 */
record ModuleMember(String path, String name, SourceSection section) {
    /** Null unless importing a module would give a context the same as this value. */
    static ModuleMember find(Object value, LocatedNode at) {
        if (!(value instanceof Closure || value instanceof AlengClass || value instanceof BuiltinFunction)) {
            return null;
        }
        Callable callable = (Callable) value;
        for (Map.Entry<String, Namespace> entry :
                callable.language().context(null).modules().imported().entrySet()) {
            String name = nameIn(entry.getValue(), callable);
            // Any script may have stored it in a module that does not define it.
            boolean defines = callable instanceof Closure closure
                    ? closure.template().root().namespace() == entry.getValue()
                    : callable instanceof AlengClass || entry.getKey().startsWith("std/");
            if (name != null && defines) {
                return new ModuleMember(entry.getKey(), name, sectionOf(callable));
            }
        }
        return null;
    }

    private static String nameIn(Namespace module, Callable callable) {
        if (callable.name() != null && module.member(callable.name()) == callable) {
            return callable.name();
        } else if (callable instanceof Closure closure && !closure.hasCaptures()) {
            return module.memberNames().stream()
                    .filter(name -> module.member(name) == callable)
                    .findFirst()
                    .orElse(null);
        }
        return null;
    }

    private static SourceSection sectionOf(Object value) {
        return value instanceof Closure closure ? closure.template().section() : null;
    }

    /** What a value is for which {@link #find} gave null. */
    static String describe(Object value, LocatedNode at) {
        if (value instanceof BoundMethod) {
            return "a method";
        } else if (value instanceof AlengClass type) {
            return "the class " + type.name();
        } else if (value instanceof BuiltinFunction function) {
            return "the global function '" + function.name() + "'";
        } else if (value instanceof Closure closure) {
            boolean inMain =
                    closure.template().root().namespace() == closure.language().globals();
            return (closure.name() == null ? "a function without a name" : "the function '" + closure.name() + "'")
                    + (inMain ? " of the main script" : " from inside another");
        }
        return Messages.withArticle(at.language().typeName(value));
    }

    /** The current context's own. */
    Callable load(LocatedNode at) {
        Namespace module = at.context().modules().importPath(path, at);
        Object value = module.member(name);
        SourceSection found = sectionOf(value);
        if (section != null
                && found != null
                && !found.getSource()
                        .getCharacters()
                        .toString()
                        .contentEquals(section.getSource().getCharacters())) {
            throw at.fail(ErrorKind.IMPORT, "The module '{}' has changed since the script imported it.", module.name());
        }
        boolean same =
                section == null ? found == null : found != null && found.getCharIndex() == section.getCharIndex();
        if (same && value instanceof Callable callable) {
            return callable;
        }
        throw at.fail(
                        ErrorKind.TYPE,
                        "'{}' is not what the top level of the module '{}' defines under that name.",
                        name,
                        module.name())
                .hint("A worker imports the module anew, and sees nothing that was assigned to it afterwards.");
    }
}
