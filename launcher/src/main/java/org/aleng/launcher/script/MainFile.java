package org.aleng.launcher.script;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.aleng.launcher.languages.Language;
import org.aleng.launcher.options.Mode;
import org.aleng.launcher.options.UsageException;
import org.aleng.shared.source.Suggestions;
import org.aleng.tools.files.SourcePaths;

/** Finds the file to run when the command line names a folder, or nothing at all. */
final class MainFile {
    private MainFile() {}

    /** The name of the file that an operand stands for. */
    static String at(Path folder, String operand, Language language) {
        Path path;
        try {
            path = folder.resolve(operand);
        } catch (InvalidPathException e) {
            throw new UsageException("cannot read " + operand + ": " + e.getReason() + ".");
        }
        if (SourcePaths.hasLostBytes(path)) {
            throw new UsageException("cannot read " + operand + ": " + SourcePaths.LOST_BYTES + ".");
        } else if (operand.isEmpty() || Files.notExists(path)) {
            throw new UsageException("cannot read " + operand + ": no such file." + hint(path, operand, language));
        }
        if (!Files.isDirectory(path)) {
            return operand;
        }
        String main = mainName(language);
        if (!Files.isRegularFile(path.resolve(main))) {
            throw new UsageException("the folder " + operand + " has no " + main + "." + subcommandHint(operand));
        }
        return Path.of(operand, main).toString();
    }

    /** The shallowest main file under a folder, relative to it. Hidden folders and links to folders are left out. */
    static Path below(Path folder, Language language) {
        String main = mainName(language);
        for (List<Path> level = List.of(folder); !level.isEmpty(); level = subfolders(level)) {
            SortedSet<String> found = new TreeSet<>();
            for (Path candidate : level) {
                if (Files.isRegularFile(candidate.resolve(main))) {
                    found.add(folder.relativize(candidate.resolve(main)).toString());
                }
            }
            if (found.size() > 1) {
                throw new UsageException("several " + main + " files are equally near: " + String.join(", ", found)
                        + ". Name the one to run.");
            }
            if (found.size() == 1) {
                return Path.of(found.first());
            }
        }
        throw new UsageException(
                "there is no " + main + " in this folder or below it. Name a file, or try aleng --help.");
    }

    private static String mainName(Language language) {
        return "main" + language.extension();
    }

    private static String hint(Path missing, String operand, Language language) {
        if (Files.isRegularFile(Path.of(missing + language.extension()))) {
            return " Did you mean '" + operand + language.extension() + "'?";
        }
        if (operand.isEmpty()) {
            return "";
        }
        if (!subcommandHint(operand).isEmpty()) {
            return subcommandHint(operand);
        }
        List<String> siblings = new ArrayList<>();
        for (Path entry : entries(missing.getParent())) {
            siblings.add(entry.getFileName().toString());
        }
        String hint = Suggestions.didYouMean(missing.getFileName().toString(), siblings);
        return hint == null ? "" : " " + hint;
    }

    private static String subcommandHint(String operand) {
        if (operand.equals("run")) {
            return " A script needs no command before it, as in: aleng FILE";
        }
        Mode mode = Mode.meantBy(operand);
        return mode == null ? "" : " Did you mean 'aleng " + mode.flag().name() + "'?";
    }

    private static List<Path> subfolders(List<Path> folders) {
        List<Path> found = new ArrayList<>();
        for (Path folder : folders) {
            for (Path entry : entries(folder)) {
                if (!entry.getFileName().toString().startsWith(".")
                        && Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                    found.add(entry);
                }
            }
        }
        return found;
    }

    /** A folder that cannot be listed has none. */
    private static List<Path> entries(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }
}
