package org.aleng.shared.modules;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.RootCallTarget;
import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.nodes.LanguageInfo;
import com.oracle.truffle.api.source.Source;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.aleng.shared.ScriptLanguage;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.interop.Adoption;
import org.aleng.shared.library.Library;
import org.aleng.shared.storage.GlobalScope;
import org.aleng.shared.storage.Namespace;
import org.aleng.shared.system.SystemPaths;

/** Runs modules, each once for one context. A module counts as run from the moment it starts, which ends cycles. */
public final class ModuleLoader {
    private static final String STANDARD = "std/";

    private final ScriptLanguage language;
    private final TruffleLanguage.Env env;
    private final ModuleFiles files;

    /** For each path, the top levels that it has run in. */
    private final Map<String, Set<Namespace>> started = new HashMap<>();

    /** The files that the host evaluated. Their canonical paths are worked out only if a module is asked for. */
    private final Set<String> mainFiles = new HashSet<>();

    /** The modules that have a top level of their own, by their path or standard name. */
    private final Map<String, Namespace> imported = new LinkedHashMap<>();

    public ModuleLoader(ScriptLanguage language, TruffleLanguage.Env env) {
        this.language = language;
        this.env = env;
        this.files = new ModuleFiles(language, env);
    }

    @TruffleBoundary
    public void noteMainFile(String path) {
        mainFiles.add(path);
    }

    public Map<String, Namespace> imported() {
        return Collections.unmodifiableMap(imported);
    }

    /** Makes names mean the files that they mean to another context, whose main files are not run here either. */
    public void lookUpLike(ModuleLoader other) {
        mainFiles.addAll(other.mainFiles);
        files.shareWorkspace(other.files);
    }

    /** Imports a module by its key in any context's {@link #imported}. */
    public Namespace importPath(String path, LocatedNode at) {
        if (path.startsWith(STANDARD)) {
            return standardModule(path, at);
        }
        try {
            TruffleFile file = env.getPublicTruffleFile(path);
            return languageOf(file, path, at).context(null).modules().importFile(file, at);
        } catch (IOException | SecurityException e) {
            throw unreadable(path, e, at);
        }
    }

    public void forgetRuns() {
        started.clear();
    }

    /** Runs a module in a top level of its own, and gives that. It may be written in a sister language. */
    @TruffleBoundary
    public Namespace importModule(String name, LocatedNode at) {
        if (name.startsWith(STANDARD) && !language.standardModuleNames().isEmpty()) {
            return standardModule(name, at);
        }
        try {
            TruffleFile file = files.locate(name, at);
            return languageOf(file, name, at).context(null).modules().importFile(file, at);
        } catch (IOException | SecurityException e) {
            throw unreadable(name, e, at);
        }
    }

    /** Runs a module in the top level {@code into}. One that cannot run there has its members copied. */
    @TruffleBoundary
    public void include(String name, Namespace into, LocatedNode at) {
        try {
            TruffleFile file = name.startsWith(STANDARD) ? null : files.locate(name, at);
            if (file != null && languageOf(file, name, at) == language) {
                if (!(into == language.globals() && isMainFile(file))) {
                    run(file, into, at);
                }
                return;
            }
        } catch (IOException | SecurityException e) {
            throw unreadable(name, e, at);
        }
        Namespace module = importModule(name, at);
        if (start(module.name() + ":" + name, into)) {
            for (String member : module.memberNames()) {
                into.define(member, Adoption.adopt(language, module.member(member)), false);
            }
        }
    }

    /** Runs the file at a path in the top level {@code into}. It lies beside the code that asks, or in the working folder. */
    @TruffleBoundary
    public void includePath(String path, Namespace into, LocatedNode at) {
        try {
            TruffleFile file = files.locatePath(path, at);
            if (!(into == language.globals() && isMainFile(file))) {
                run(file, into, at);
            }
        } catch (IOException | SecurityException e) {
            throw unreadable(path, e, at);
        }
    }

    /** Compiles what {@link #includePath} would run, and gives the same code for as long as the file is unchanged. */
    @TruffleBoundary
    public RootCallTarget compilePath(String path, Namespace into, LocatedNode at) {
        try {
            return (RootCallTarget) language.modules().compile(files.read(files.locatePath(path, at), at), into);
        } catch (IOException | SecurityException e) {
            throw unreadable(path, e, at);
        }
    }

    private Namespace importFile(TruffleFile file, LocatedNode at) throws IOException {
        if (isMainFile(file)) {
            return language.globals();
        }
        String fileName = file.getName();
        Namespace module =
                language.modules().namespace(file.getPath(), fileName.substring(0, fileName.lastIndexOf('.')));
        imported.put(file.getPath(), module);
        run(file, module, at);
        return module;
    }

    private void run(TruffleFile file, Namespace namespace, LocatedNode at) throws IOException {
        if (start(file.getPath(), namespace)) {
            boolean finished = false;
            try {
                language.modules().compile(files.read(file, at), namespace).call(at);
                finished = true;
            } finally {
                // A REPL's user mends the file and asks again.
                if (!finished) {
                    started.get(file.getPath()).remove(namespace);
                }
            }
        }
    }

    private boolean start(String path, Namespace namespace) {
        started.putIfAbsent(path, new HashSet<>());
        return started.get(path).add(namespace);
    }

    private boolean isMainFile(TruffleFile file) throws IOException {
        for (String path : mainFiles) {
            TruffleFile main = new SystemPaths(env).file(path);
            if (file.getName().equals(main.getName()) && main.exists() && main.isSameFile(file)) {
                return true;
            }
        }
        return false;
    }

    private ScriptLanguage languageOf(TruffleFile file, String name, LocatedNode at) throws IOException {
        if (file.getName().endsWith(language.extension())) {
            return language;
        }
        String id = Source.findLanguage(file);
        LanguageInfo other = id == null ? null : env.getPublicLanguages().get(id);
        if (other != null) {
            env.initializeLanguage(other);
            if (env.getScopePublic(other) instanceof GlobalScope scope) {
                return scope.language();
            }
        }
        throw at.fail(ErrorKind.IMPORT, "The module '{}' is not in a language that this context can import.", name)
                .hint("A sister language must be installed, and the host must allow polyglot access to it.");
    }

    private Namespace standardModule(String name, LocatedNode at) {
        Library library = language.standardModule(name);
        if (library == null) {
            throw at.fail(ErrorKind.IMPORT, "There is no module '{}'.", name)
                    .hint("The standard modules are " + String.join(", ", language.standardModuleNames()) + ".");
        }
        Namespace module = language.modules().namespace(name, name);
        if (start(name, module)) {
            imported.put(name, module);
            for (Library.Constant constant : library.constants()) {
                module.define(constant.name(), constant.value().apply(language.context(at)), true);
            }
            for (String function : library.names()) {
                module.define(function, language.builtin(library.find(function)), true);
            }
        }
        return module;
    }

    private static ScriptError unreadable(String name, Exception cause, LocatedNode at) {
        if (cause instanceof SecurityException) {
            return at.fail(ErrorKind.IMPORT, "The module '{}' cannot be loaded without permission to read files.", name)
                    .hint(Objects.requireNonNullElse(
                            ModuleFiles.standardHint(name, at), "The host grants it with allowIO."));
        }
        String reason = cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
        return at.fail(ErrorKind.IMPORT, "The module '{}' cannot be read: {}.", name, reason);
    }
}
