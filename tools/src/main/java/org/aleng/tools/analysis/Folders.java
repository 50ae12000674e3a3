package org.aleng.tools.analysis;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.aleng.shared.source.ModuleFinder;
import org.aleng.tools.files.SourcePaths;

/** The file system as the search for modules sees it. Each folder is listed once. */
final class Folders extends ModuleFinder<Path> {
    /** Bounds the search for neighbours, since a stray script may lie in a home folder. */
    private static final int MOST_ENTRIES = 20_000;

    private final ParsedFiles files;
    private final Map<Path, List<Path>> listings = new HashMap<>();

    Folders(ParsedFiles files) {
        this.files = files;
    }

    /** The Aleng files below a folder, nearest first. */
    List<Path> sources(Path root) {
        List<Path> found = new ArrayList<>(List.of(root));
        for (int i = 0; i < found.size() && found.size() < MOST_ENTRIES; i++) {
            found.addAll(entries(found.get(i)));
        }
        return found.stream().filter(SourcePaths::isAleng).filter(this::isFile).toList();
    }

    @Override
    protected Path resolve(Path folder, String path) {
        try {
            return folder.resolve(path);
        } catch (InvalidPathException e) {
            return null;
        }
    }

    @Override
    protected String fileName(Path file) {
        return file.getFileName().toString();
    }

    @Override
    protected boolean isFile(Path file) {
        return files.exists(file);
    }

    @Override
    protected List<Path> entries(Path folder) {
        return listings.computeIfAbsent(folder, Folders::list);
    }

    private static List<Path> list(Path folder) {
        try {
            return Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS) ? SourcePaths.entries(folder) : List.of();
        } catch (IOException e) {
            return List.of();
        }
    }
}
