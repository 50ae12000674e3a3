package org.aleng.launcher.languages;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.aleng.shared.library.Library;

/**
 * The words that a language has before any input.
 *
 * @param comments the marks that start a comment to the end of the line
 * @param builtins the global functions, or null
 * @param methods the methods of the built-in types
 * @param modules the standard modules
 */
public record Vocabulary(
        Collection<String> keywords,
        List<String> comments,
        Library builtins,
        List<Library> methods,
        List<Library> modules) {

    Vocabulary(Collection<String> keywords, List<String> comments, Library builtins) {
        this(keywords, comments, builtins, List.of(), List.of());
    }

    public Set<String> builtinNames() {
        return builtins == null ? Set.of() : builtins.names();
    }
}
