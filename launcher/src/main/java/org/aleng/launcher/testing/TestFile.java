package org.aleng.launcher.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.aleng.launcher.options.UsageException;
import org.aleng.tools.files.SourcePaths;

/**
 * A file of tests.
 *
 * @param name as the user would write it
 * @param workspace the root of the project that it tests
 */
record TestFile(String name, Path workspace) {
    static final String ENDING = "_test.aleng";
    private static final Set<String> TEST_FOLDERS = Set.of("test", "tests");

    static boolean isNamedSo(String path) {
        return path.toLowerCase(Locale.ROOT).endsWith(ENDING);
    }

    /** A file stands for itself, and a folder for the test files below it, hidden ones aside. Each comes once. */
    static List<TestFile> find(Path here, List<String> operands) {
        Map<Path, TestFile> found = new LinkedHashMap<>();
        for (String operand : operands) {
            try {
                Path named = here.resolve(operand).toRealPath();
                Path folder = Files.isDirectory(named) ? named : named.getParent();
                for (Path file : Files.isDirectory(named) ? below(named) : List.of(named)) {
                    String name =
                            Path.of(operand).resolve(named.relativize(file)).toString();
                    Path workspace = workspaceOf(file, folder, SourcePaths.real(here), Files.isDirectory(named));
                    found.putIfAbsent(file, new TestFile(name.replaceFirst("^\\./", ""), workspace));
                }
            } catch (IOException e) {
                throw new UsageException("cannot read " + operand + ": " + SourcePaths.reason(e) + ".");
            }
        }
        return List.copyOf(found.values());
    }

    private static List<Path> below(Path folder) throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path entry : SourcePaths.entries(folder)) {
            if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                files.addAll(below(entry));
            } else if (isNamedSo(entry.toString())) {
                files.add(entry);
            }
        }
        return files;
    }

    /** The search for the project's root goes no higher than the current folder, or the named one if that lies outside. */
    private static Path workspaceOf(Path file, Path named, Path here, boolean folderWasNamed) {
        Path top = file.startsWith(here) && !here.startsWith(named) ? here : named;
        for (Path folder = file.getParent(); folder != null && folder.startsWith(top); folder = folder.getParent()) {
            if (TEST_FOLDERS.contains(String.valueOf(folder.getFileName()))) {
                return folder.getParent();
            } else if (Files.isRegularFile(folder.resolve("main.aleng"))) {
                return folder;
            }
        }
        return folderWasNamed ? named : top;
    }
}
