package org.aleng.shared.modules;

import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.source.Source;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.aleng.shared.ScriptLanguage;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.source.ModuleFinder;
import org.aleng.shared.source.SourceDecoder;
import org.aleng.shared.source.Suggestions;
import org.aleng.shared.system.ScriptOptions;
import org.aleng.shared.system.SystemPaths;

/** Finds and reads the files of modules, only through what the host lets the context see. */
final class ModuleFiles extends ModuleFinder<TruffleFile> {
    private final ScriptLanguage language;
    private final TruffleLanguage.Env env;
    private final SystemPaths paths;
    private TruffleFile workspace;

    ModuleFiles(ScriptLanguage language, TruffleLanguage.Env env) {
        this.language = language;
        this.env = env;
        this.paths = new SystemPaths(env);
    }

    void shareWorkspace(ModuleFiles other) {
        workspace = other.workspace == null ? null : env.getPublicTruffleFile(other.workspace.getPath());
    }

    /** The one file that a name stands for, in its canonical form. */
    TruffleFile locate(String name, LocatedNode at) throws IOException {
        TruffleFile beside = folderOf(at.getRootNode().getSourceSection().getSource());
        if (workspace == null) {
            String chosen = env.getOptions().get(ScriptOptions.WORKSPACE);
            TruffleFile fallback = beside != null ? beside : here();
            workspace = chosen.isEmpty() ? fallback : paths.file(chosen);
        }
        List<TruffleFile> found = find(name, language.extension(), beside, workspace);
        if (found.isEmpty()) {
            throw at.fail(ErrorKind.IMPORT, "There is no module '{}'.", name)
                    .hintLazily(() -> standardHint(name, at) != null
                            ? standardHint(name, at)
                            : Suggestions.didYouMean(name, stems(workspace, language.extension())));
        } else if (found.size() > 1) {
            List<String> choices = found.stream()
                    .map(file -> workspace.relativize(file).getPath())
                    .sorted()
                    .toList();
            throw at.fail(ErrorKind.IMPORT, "The module '{}' could be {}.", name, String.join(" or ", choices))
                    .hint("Name it by its path from the workspace.");
        }
        return found.get(0).getCanonicalFile();
    }

    /** Advice for a standard module's name that lacks its start; else null. */
    static String standardHint(String name, LocatedNode at) {
        String full = "std/" + name.toLowerCase(Locale.ROOT);
        return at.language().standardModuleNames().contains(full)
                ? "A standard module's name starts with 'std/': write \"" + full + "\"."
                : null;
    }

    /** The file at a path from the asking code's folder, or else from the working folder, in its canonical form. */
    TruffleFile locatePath(String path, LocatedNode at) throws IOException {
        TruffleFile here = here();
        TruffleFile beside = folderOf(at.getRootNode().getSourceSection().getSource());
        for (TruffleFile folder : beside == null ? List.of(here) : List.of(beside, here)) {
            TruffleFile file = resolve(folder, path);
            if (file != null && isFile(file)) {
                return file.getCanonicalFile();
            }
        }
        throw at.fail(ErrorKind.IMPORT, "There is no file '{}'.", path)
                .hint("Give its path, with the extension, from this file's folder or the working folder.");
    }

    private TruffleFile here() throws IOException {
        return paths.absolute(paths.file(""));
    }

    private TruffleFile folderOf(Source source) throws IOException {
        return source.getPath() == null
                ? null
                : paths.absolute(paths.file(source.getPath())).getParent();
    }

    Source read(TruffleFile file, LocatedNode at) throws IOException {
        SourceDecoder.Decoded decoded = SourceDecoder.decode(file.readAllBytes());
        TruffleFile here = env.getCurrentWorkingDirectory();
        String shown = (file.startsWith(here) ? here.relativize(file) : file).getPath();
        if (decoded.guessed()) {
            language.context(null).console().warnOnce(shown, decoded.warning(shown), at);
        }
        return Source.newBuilder(language.id(), file)
                .content(decoded.text())
                .name(shown)
                .build();
    }

    @Override
    protected TruffleFile resolve(TruffleFile folder, String path) {
        try {
            return paths.resolve(folder, path);
        } catch (InvalidPathException | IOException e) {
            return null;
        }
    }

    @Override
    protected String fileName(TruffleFile file) {
        return file.getName();
    }

    @Override
    protected boolean isFile(TruffleFile file) {
        return file.isRegularFile();
    }

    @Override
    protected Collection<TruffleFile> entries(TruffleFile folder) {
        TruffleSafepoint.poll(null);
        try {
            boolean enter = folder.equals(workspace) || folder.isDirectory(LinkOption.NOFOLLOW_LINKS);
            return enter ? folder.list() : List.of();
        } catch (IOException | SecurityException e) {
            return List.of();
        }
    }
}
