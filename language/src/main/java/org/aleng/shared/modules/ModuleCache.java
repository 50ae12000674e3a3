package org.aleng.shared.modules;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.source.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aleng.shared.ScriptLanguage;
import org.aleng.shared.storage.Namespace;
import org.aleng.shared.storage.WeakValues;

/** The part of modules that contexts share: their names and their code. */
public final class ModuleCache {
    /** A shared engine keeps the code of this many modules for the contexts to come. The longest unused goes first. */
    private static final int MOST_KEPT = 512;

    private record Compiled(Source source, CallTarget target) {}

    private final ScriptLanguage language;

    /** By path. On a shared engine, a top level stays for as long as a context or some code uses it. */
    private Map<String, Namespace> namespaces;

    /** By the top level that the code runs in and its path. A file that has changed replaces its old code. */
    private final Map<List<Object>, Compiled> compiled = new LinkedHashMap<>(16, 0.75f, true);

    public ModuleCache(ScriptLanguage language) {
        this.language = language;
    }

    /** The top level of the module at a path. */
    synchronized Namespace namespace(String path, String name) {
        if (namespaces == null) {
            namespaces = language.isShared() ? WeakValues.create() : new HashMap<>();
        }
        Namespace namespace = namespaces.get(path);
        if (namespace == null) {
            namespace = new Namespace(language, name);
            namespaces.put(path, namespace);
        }
        return namespace;
    }

    public synchronized List<Namespace> namespaces() {
        return namespaces == null ? List.of() : new ArrayList<>(namespaces.values());
    }

    synchronized CallTarget compile(Source source, Namespace namespace) {
        List<Object> key = Arrays.asList(namespace, source.getPath());
        Compiled known = compiled.get(key);
        if (known == null || !known.source().equals(source)) {
            known = new Compiled(
                    source, language.compile(new SourceUnit(language, source, namespace, List.of(), true)));
            compiled.put(key, known);
            if (language.isShared() && compiled.size() > MOST_KEPT) {
                compiled.remove(compiled.keySet().iterator().next());
            }
        }
        return known.target();
    }
}
