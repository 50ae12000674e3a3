package org.aleng.tools.analysis;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.Map;
import org.aleng.tools.files.SavedText;
import org.aleng.tools.files.SourcePaths;

/** Parses each file once for as long as it stays the same. An editor's unsaved text wins over the disk. */
public final class ParsedFiles {
    private record Saved(FileTime modified, long size, SourceFile file) {}

    private final Map<Path, SourceFile> held = new HashMap<>();
    private final Map<Path, Saved> saved = new HashMap<>();

    /** From now on, this is the text of the file at a real path. */
    public SourceFile hold(Path path, String text) {
        SourceFile file = new SourceFile(path, text);
        held.put(path, file);
        return file;
    }

    public void release(Path path) {
        held.remove(path);
    }

    boolean exists(Path path) {
        return Files.isRegularFile(path) || held.containsKey(SourcePaths.real(path));
    }

    /** The file at a real path, or null if it cannot be read. */
    SourceFile get(Path path) {
        if (held.containsKey(path)) {
            return held.get(path);
        }
        try {
            BasicFileAttributes now = Files.readAttributes(path, BasicFileAttributes.class);
            Saved known = saved.get(path);
            if (known == null || !known.modified().equals(now.lastModifiedTime()) || known.size() != now.size()) {
                SourceFile file =
                        new SourceFile(path, SavedText.read(path).decoded().text());
                known = new Saved(now.lastModifiedTime(), now.size(), file);
                saved.put(path, known);
            }
            return known.file();
        } catch (IOException e) {
            saved.remove(path);
            return null;
        }
    }
}
