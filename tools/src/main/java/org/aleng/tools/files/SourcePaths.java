package org.aleng.tools.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Turns the paths of a command line into the Aleng files that they stand for. */
public final class SourcePaths {
    public static final String EXTENSION = ".aleng";

    public static final String LOST_BYTES = "its path is not valid UTF-8";
    private static final List<String> SISTER_EXTENSIONS = List.of(".algo", ".axe", ".cic", ".lns");

    private static final String STANDARD_INPUT = "-";

    private SourcePaths() {}

    /**
     * One file to work on.
     *
     * @param name as the user would write it
     * @param folder the folder that the user named, or else the file's own
     */
    public record Found(String name, Path path, Path folder) {
        public boolean isStandardInput() {
            return name.equals("<stdin>");
        }
    }

    /** A path that names nothing to work on. The message is for the user. */
    public static final class BadPath extends Exception {
        private static final long serialVersionUID = 1;

        BadPath(String message, Throwable cause) {
            super(message, cause);
        }
    }

    /** A file stands for itself and a folder for the Aleng files below it, hidden ones aside. Each comes once. A "-" is standard input, which counts as a file of the current folder. */
    public static List<Found> expand(Path here, List<String> arguments) throws BadPath {
        Map<Path, Found> found = new LinkedHashMap<>();
        for (String argument : arguments) {
            if (argument.equals(STANDARD_INPUT)) {
                found.put(here.resolve(argument), new Found("<stdin>", here.resolve(argument), here));
                continue;
            }
            try {
                for (Found file : expand(here.resolve(argument), Path.of(argument))) {
                    found.putIfAbsent(real(file.path()), file);
                }
            } catch (InvalidPathException e) {
                throw new BadPath("cannot read " + argument + ": " + e.getReason(), e);
            }
        }
        return List.copyOf(found.values());
    }

    private static List<Found> expand(Path path, Path shown) throws BadPath {
        if (Files.isDirectory(path)) {
            List<Found> found = new ArrayList<>();
            collect(path, shown.equals(Path.of(".")) ? Path.of("") : shown, path, found);
            if (found.isEmpty()) {
                throw new BadPath("there is no " + EXTENSION + " file in " + shown, null);
            }
            return found;
        }
        if (hasLostBytes(path)) {
            throw new BadPath("cannot read " + shown + ": " + LOST_BYTES, null);
        }
        if (isSisterLanguage(path)) {
            throw new BadPath(shown + " is in a sister language, and this tool reads only Aleng", null);
        }
        return List.of(new Found(shown.toString(), path, path.getParent()));
    }

    private static void collect(Path folder, Path shown, Path top, List<Found> found) throws BadPath {
        try {
            for (Path entry : entries(folder)) {
                Path name = shown.resolve(entry.getFileName());
                if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                    collect(entry, name, top, found);
                } else if (isAleng(entry) && Files.isRegularFile(entry)) {
                    found.add(new Found(name.toString(), entry, top));
                }
            }
        } catch (IOException e) {
            throw new BadPath("cannot read " + shown + ": " + reason(e), e);
        }
    }

    /** What a folder holds, in order of name, hidden entries aside. */
    public static List<Path> entries(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> !entry.getFileName().toString().startsWith("."))
                    .sorted()
                    .toList();
        } catch (UncheckedIOException e) {
            throw new IOException(reason(e.getCause()), e);
        }
    }

    /** Java puts U+FFFD for an argument's bytes that are not UTF-8, so the path now names another file. */
    public static boolean hasLostBytes(Path path) {
        return path.toString().indexOf('\uFFFD') >= 0 && Files.notExists(path);
    }

    public static boolean isAleng(Path file) {
        return file.toString().endsWith(EXTENSION);
    }

    public static boolean isSisterLanguage(Path file) {
        return SISTER_EXTENSIONS.stream().anyMatch(file.toString()::endsWith);
    }

    /** The one name of a file, however it was reached. The file need not exist yet. */
    public static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            // Only once the links above it are followed may a `..` be dropped.
            Path absolute = path.toAbsolutePath();
            return absolute.getParent() == null
                    ? absolute
                    : real(absolute.getParent()).resolve(absolute.getFileName()).normalize();
        }
    }

    /** Why a file could not be read or written, in the user's words. */
    public static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        return e instanceof FileSystemException fault && fault.getReason() != null ? fault.getReason() : e.getMessage();
    }
}
