package org.aleng.shared.modules;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.source.Source;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.aleng.shared.ScriptLanguage;
import org.aleng.shared.storage.Namespace;

/** The part of modules that contexts share: their names and their code. */
public final class ModuleCache {
    private record Compiled(Source source, CallTarget target) {}

    private final ScriptLanguage language;

    private final Map<String, Namespace> namespaces = new HashMap<>();

    /** By the top level that the code runs in, and then by path. A file that has changed replaces its old code. */
    private final Map<Namespace, Map<String, Compiled>> compiled = new HashMap<>();

    public ModuleCache(ScriptLanguage language) {
        this.language = language;
    }

    /** The top level of the module at a path. */
    synchronized Namespace namespace(String path, String name) {
        if (!namespaces.containsKey(path)) {
            namespaces.put(path, new Namespace(language, name));
        }
        return namespaces.get(path);
    }

    synchronized CallTarget compile(Source source, Namespace namespace) {
        compiled.putIfAbsent(namespace, new HashMap<>());
        Compiled known = compiled.get(namespace).get(source.getPath());
        if (known == null || !known.source().equals(source)) {
            known = new Compiled(
                    source, language.compile(new SourceUnit(language, source, namespace, List.of(), true)));
            compiled.get(namespace).put(source.getPath(), known);
        }
        return known.target();
    }
}
