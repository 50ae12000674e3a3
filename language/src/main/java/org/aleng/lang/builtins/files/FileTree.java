package org.aleng.lang.builtins.files;

import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.strings.TruffleString;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.aleng.lang.values.Cursor;
import org.aleng.lang.values.Sequence;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.system.SystemPaths;
import org.aleng.shared.values.Strings;

/** What {@code Walk} gives. A walk holds only the names in the folders on the way to its file. */
final class FileTree extends Sequence {
    private static final List<TruffleFile.AttributeDescriptor<?>> KIND =
            List.of(TruffleFile.IS_DIRECTORY, TruffleFile.IS_REGULAR_FILE);

    private final String top;

    FileTree(String top) {
        this.top = top.endsWith("/") ? top : top + "/";
    }

    /** Gives an entry its name, or null to leave it out. */
    interface Naming {
        String of(TruffleFile entry) throws IOException;
    }

    static List<TruffleString> sortedNames(TruffleFile folder, Naming naming, LocatedNode at) throws IOException {
        List<TruffleString> names = new ArrayList<>();
        try (DirectoryStream<TruffleFile> entries = folder.newDirectoryStream()) {
            for (TruffleFile entry : entries) {
                TruffleSafepoint.poll(at);
                String name = naming.of(entry);
                if (name != null) {
                    at.limits().checkList(names.size() + 1L, at);
                    names.add(Strings.of(name));
                }
            }
        } catch (DirectoryIteratorException e) {
            throw e.getCause();
        }
        names.sort(Strings::compare);
        return names;
    }

    /** With its slash, a folder sorts among its neighbours just as the paths below it do. */
    private static String sortingName(TruffleFile entry) throws IOException {
        try {
            TruffleFile.Attributes kind = entry.getAttributes(KIND, LinkOption.NOFOLLOW_LINKS);
            if (kind.get(TruffleFile.IS_DIRECTORY)) {
                return SystemPaths.name(entry) + "/";
            }
            return kind.get(TruffleFile.IS_REGULAR_FILE) ? SystemPaths.name(entry) : null;
        } catch (NoSuchFileException e) {
            return null;
        }
    }

    private record Level(String folder, Iterator<TruffleString> names) {}

    @Override
    public Cursor open(LocatedNode at) {
        Deque<Level> levels = new ArrayDeque<>(List.of(enter(top, at)));
        return new Cursor(false) {
            @Override
            protected boolean step(LocatedNode walker) {
                while (!levels.isEmpty()) {
                    Level level = levels.element();
                    if (!level.names().hasNext()) {
                        levels.pop();
                        continue;
                    }
                    String path = level.folder() + Strings.toJava(level.names().next());
                    if (!path.endsWith("/")) {
                        arriveAt(null, Strings.of(path));
                        return true;
                    }
                    levels.push(enter(path, walker));
                }
                return false;
            }
        };
    }

    /** A folder that the loop has deleted in the meantime holds nothing. */
    private static Level enter(String path, LocatedNode at) {
        return new FileAccess("walk", path, at).run(folder -> {
            try {
                return new Level(
                        path, sortedNames(folder, FileTree::sortingName, at).iterator());
            } catch (NoSuchFileException e) {
                return new Level(path, Collections.emptyIterator());
            }
        });
    }
}
