package org.aleng.tools.lsp;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.aleng.lang.syntax.Expression.Name;
import org.aleng.shared.scope.Variable;
import org.aleng.tools.analysis.Definition;
import org.aleng.tools.analysis.SourceFile;

/** Every mention, across the workspace, of what one name means. */
final class References {
    /** One mention. */
    record Mention(SourceFile file, Name name) {}

    private References() {}

    /**
     * Two mentions belong together if they share a definition. That spreads: a module that reads a global ties
     * together all the programs that load it and define that global.
     */
    static List<Mention> of(SourceFile file, Name name, Meanings meanings) {
        Set<Definition> definitions = new HashSet<>(places(file, name, meanings));
        Variable variable = file.resolution().variable(name);
        boolean local = variable != null && !meanings.symbols().isGlobal(file, variable);
        Set<SourceFile> files = new LinkedHashSet<>(List.of(file));
        if (!local) {
            files.addAll(meanings.symbols().workspace().neighbours(file));
            definitions.forEach(definition -> files.add(definition.file()));
        }
        Map<Mention, List<Definition>> namesakes = namesakes(files, name.text(), meanings);
        for (boolean grew = true; grew; ) {
            grew = false;
            for (List<Definition> places : namesakes.values()) {
                grew |= !Collections.disjoint(places, definitions) && definitions.addAll(places);
            }
        }
        // A built-in has no definition, so its mentions are the others that have none.
        return namesakes.keySet().stream()
                .filter(mention -> definitions.isEmpty()
                        ? namesakes.get(mention).isEmpty()
                                && Meanings.isMember(mention.file(), mention.name()) == Meanings.isMember(file, name)
                        : !Collections.disjoint(namesakes.get(mention), definitions))
                .toList();
    }

    private static Map<Mention, List<Definition>> namesakes(Set<SourceFile> files, String text, Meanings meanings) {
        Map<Mention, List<Definition>> found = new LinkedHashMap<>();
        for (SourceFile file : files) {
            for (Name name : file.all(Name.class)) {
                if (name.text().equals(text)) {
                    found.put(new Mention(file, name), places(file, name, meanings));
                }
            }
        }
        return found;
    }

    /** Where a name is defined, or else where it could be. */
    static List<Definition> places(SourceFile file, Name name, Meanings meanings) {
        List<Definition> definitions = meanings.definitions(file, name);
        return definitions.isEmpty() ? meanings.candidates(file, name) : definitions;
    }
}
