package org.aleng.launcher.repl;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aleng.launcher.languages.Language;
import org.aleng.launcher.languages.ReplStyle;
import org.aleng.launcher.languages.Vocabulary;

/** Completes the name of a module, from the standard ones and the files below a folder. */
final class ModuleNames {
    private ModuleNames() {}

    /** What has been typed of a module's name at the end of the text, or null if it ends in something else. */
    static String typedIn(String text, ReplStyle style) {
        Matcher request = Pattern.compile("(\\p{L}+)\\s*[\"']([^\"']*)$").matcher(text);
        return request.find() && style.importWords().contains(request.group(1)) ? request.group(2) : null;
    }

    /** The names and the folders that start with the typed text. */
    static List<String> startingWith(String typed, Vocabulary vocabulary, Path folder) {
        String parent = typed.substring(0, typed.lastIndexOf('/') + 1);
        Set<String> names = new TreeSet<>();
        vocabulary.modules().forEach(module -> names.add(module.name()));
        try (Stream<Path> files = Files.list(folder.resolve(parent))) {
            files.map(ModuleNames::nameOf)
                    .filter(name -> name != null && !name.startsWith("."))
                    .forEach(name -> names.add(parent + name));
        } catch (IOException | UncheckedIOException | InvalidPathException e) {
            // What is no folder holds no modules.
        }
        return names.stream().filter(name -> name.startsWith(typed)).toList();
    }

    /** Null for a file in no language of ours. Only Aleng's extension may be left out. */
    private static String nameOf(Path file) {
        String name = file.getFileName().toString();
        Language language = Language.ofFile(name);
        if (Files.isDirectory(file)) {
            return name + "/";
        } else if (!name.endsWith(language.extension())) {
            return null;
        }
        return language == Language.ALENG ? name.substring(0, name.lastIndexOf('.')) : name;
    }
}
