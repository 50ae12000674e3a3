package org.aleng.shared.source;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * Finds the file that a module name stands for: beside the importing file, then from the workspace root, then by stem
 * anywhere in the workspace. The runtime may touch files only through Truffle and the tools only through the JDK, so
 * each supplies its own type of file.
 */
public abstract class ModuleFinder<F> {
    /** The child of a folder at a relative path, or null if the text cannot be a path. */
    protected abstract F resolve(F folder, String path);

    protected abstract String fileName(F file);

    protected abstract boolean isFile(F file);

    /** The entries of a folder. A file, a link or an unreadable folder has none. */
    protected abstract Collection<F> entries(F folder);

    /**
     * The candidates for a name. One is the answer; several are the user's to choose between.
     *
     * @param beside the importing file's folder, or null
     * @param extension what a name without one gets, such as {@code .aleng}
     */
    public final List<F> find(String name, String extension, F beside, F workspace) {
        List<String> paths = name.endsWith(extension) ? List.of(name) : pathsFor(name, extension);
        for (F folder : beside == null ? List.of(workspace) : List.of(beside, workspace)) {
            for (String path : paths) {
                F file = resolve(folder, path);
                if (file != null && isFile(file)) {
                    return List.of(file);
                }
            }
        }
        List<F> matches = new ArrayList<>();
        for (F file : files(workspace)) {
            if (paths.contains(fileName(file)) && isFile(file)) {
                matches.add(file);
            }
        }
        return matches;
    }

    /** The stems of the workspace's modules, for a hint. */
    public final List<String> stems(F workspace, String extension) {
        List<String> stems = new ArrayList<>();
        for (F file : files(workspace)) {
            String name = fileName(file);
            if (name.endsWith(extension)) {
                stems.add(name.substring(0, name.length() - extension.length()));
            }
        }
        return stems;
    }

    /** A dot in the last part may start another language's extension, or just belong to the stem. */
    private static List<String> pathsFor(String name, String extension) {
        boolean dotted = name.lastIndexOf('.') > name.lastIndexOf('/') + 1;
        return dotted ? List.of(name + extension, name) : List.of(name + extension);
    }

    private List<F> files(F workspace) {
        List<F> found = new ArrayList<>(List.of(workspace));
        for (int i = 0; i < found.size(); i++) {
            for (F entry : entries(found.get(i))) {
                if (!fileName(entry).startsWith(".")) {
                    found.add(entry);
                }
            }
        }
        return found.subList(1, found.size());
    }
}
