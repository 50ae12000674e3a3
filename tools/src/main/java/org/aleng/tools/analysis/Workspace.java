package org.aleng.tools.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.aleng.lang.syntax.Expression.StringLiteral;
import org.aleng.shared.source.Suggestions;
import org.aleng.tools.files.SourcePaths;

/**
 * The files around the ones being worked on, as they are at one moment, and how they load one another.
 *
 * <p>A run knows its workspace from the file that it starts with, but a tool is handed any file. So every folder that
 * could be the file's workspace counts: each one up to the nearest with a {@code main.aleng}, or else up to the folder
 * that the user named.
 */
public final class Workspace {
    private final ParsedFiles parsed;
    private final List<Path> named;
    private final Folders folders;
    private final Map<Path, Optional<SourceFile>> files = new HashMap<>();
    private final Map<Path, List<SourceFile>> neighbours = new HashMap<>();
    private final IdentityHashMap<StringLiteral, Target> targets = new IdentityHashMap<>();

    /** The named folders are those of the command line, or those open in an editor. */
    public Workspace(ParsedFiles parsed, List<Path> namedFolders) {
        this.parsed = parsed;
        this.named = namedFolders.stream().distinct().map(SourcePaths::real).toList();
        this.folders = new Folders(parsed);
    }

    /** Null if the file cannot be read. */
    public SourceFile file(Path path) {
        return files.computeIfAbsent(SourcePaths.real(path), real -> Optional.ofNullable(parsed.get(real)))
                .orElse(null);
    }

    /** The files that could be part of the same program as a file, itself included. */
    public List<SourceFile> neighbours(SourceFile file) {
        List<Path> roots = roots(file);
        List<SourceFile> found = below(roots.get(roots.size() - 1));
        return found.contains(file)
                ? found
                : Stream.concat(Stream.of(file), found.stream()).toList();
    }

    public List<SourceFile> below(Path folder) {
        return neighbours.computeIfAbsent(
                folder,
                root -> folders.sources(root).stream()
                        .map(this::file)
                        .filter(Objects::nonNull)
                        .distinct()
                        .toList());
    }

    /** Where one of a file's {@link SourceFile#requests} leads. */
    public Target target(SourceFile file, StringLiteral request) {
        return targets.computeIfAbsent(request, unused -> find(file, request.value()));
    }

    /** The names that a file could ask for. */
    public List<String> moduleNames(SourceFile file) {
        List<Path> roots = roots(file);
        Set<String> names = new LinkedHashSet<>(Builtins.moduleNames());
        for (Path path : folders.sources(roots.get(roots.size() - 1))) {
            String name = path.getFileName().toString();
            if (!path.equals(file.path())) {
                names.add(name.substring(0, name.length() - SourcePaths.EXTENSION.length()));
            }
        }
        return List.copyOf(names);
    }

    private Target find(SourceFile file, String name) {
        if (Builtins.moduleNames().contains(name)) {
            return new Target.Standard(name);
        }
        if (name.startsWith("std/")) {
            String hint = "The standard modules are " + String.join(", ", Builtins.moduleNames()) + ".";
            return new Target.Missing("There is no module '" + name + "'.", hint);
        }
        List<Path> rivals = List.of();
        for (Path root : roots(file)) {
            List<Path> found =
                    folders.find(name, SourcePaths.EXTENSION, file.path().getParent(), root);
            if (found.size() == 1) {
                Path path = found.get(0);
                SourceFile source = SourcePaths.isSisterLanguage(path) ? null : file(path);
                return source == null ? new Target.Opaque(path) : new Target.Source(source);
            }
            rivals = found.stream().map(root::relativize).toList();
        }
        if (rivals.isEmpty()) {
            List<String> names = moduleNames(file);
            String hint = names.contains("std/" + name)
                    ? "Did you mean 'std/" + name + "'?"
                    : Suggestions.didYouMean(name, names);
            return new Target.Missing("There is no module '" + name + "'.", hint);
        }
        return new Target.Missing(
                "The module '" + name + "' could be " + rivals.get(0) + " or " + rivals.get(1) + ".",
                "Give its path from the workspace root.");
    }

    /** The folders that could be a file's workspace, nearest first. */
    private List<Path> roots(SourceFile file) {
        List<Path> roots = new ArrayList<>();
        int outermostNamed = 0;
        for (Path folder = file.path().getParent(); folder != null; folder = folder.getParent()) {
            if (named.contains(folder)) {
                outermostNamed = roots.size();
            }
            roots.add(folder);
            if (folders.isFile(folder.resolve("main" + SourcePaths.EXTENSION))) {
                return roots;
            }
        }
        return roots.subList(0, outermostNamed + 1);
    }
}
