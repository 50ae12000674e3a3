package org.aleng.tools.check;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aleng.shared.source.Excerpt;
import org.aleng.tools.analysis.ParsedFiles;
import org.aleng.tools.analysis.SourceFile;
import org.aleng.tools.analysis.Workspace;
import org.aleng.tools.files.SavedText;
import org.aleng.tools.files.SourcePaths;

/** {@code aleng --check}: reports the faults of files, and runs nothing. */
public final class CheckCommand {
    private CheckCommand() {}

    /**
     * Gives the exit status. Relative paths start from {@code here}, which is absolute.
     *
     * @param strict whether a warning fails the check, as an error does
     */
    public static int run(
            Path here, List<String> paths, boolean strict, InputStream in, PrintStream out, PrintStream err) {
        try {
            List<Finding> found = check(here, SourcePaths.expand(here, paths), in, out, err);
            return found.stream().anyMatch(finding -> strict || finding.isError()) ? 1 : 0;
        } catch (SourcePaths.BadPath e) {
            err.println("aleng: " + e.getMessage());
            return 2;
        }
    }

    private static List<Finding> check(
            Path here, List<SourcePaths.Found> found, InputStream in, PrintStream out, PrintStream err)
            throws SourcePaths.BadPath {
        ParsedFiles parsed = new ParsedFiles();
        Map<String, SourceFile> files = new LinkedHashMap<>();
        for (SourcePaths.Found file : found) {
            String text = SavedText.open(file, in, err).decoded().text();
            files.put(file.name(), parsed.hold(SourcePaths.real(file.path()), text));
        }
        Checker checker = new Checker(new Workspace(parsed, namedFolders(here, found)));
        List<Finding> all = new ArrayList<>();
        files.forEach((name, file) -> {
            Excerpt excerpt = new Excerpt(name, file.text());
            for (Finding finding : checker.check(file)) {
                out.println(excerpt.render(finding.kind(), finding.diagnostic()));
                all.add(finding);
            }
        });
        long errors = all.stream().filter(Finding::isError).count();
        out.println("Checked " + count(files.size(), "file") + ": " + count(errors, "error") + ", "
                + count(all.size() - errors, "warning") + ".");
        return all;
    }

    /** The current folder counts too if it holds scripts, as when {@code lib/util.aleng} is checked from above. */
    private static List<Path> namedFolders(Path here, List<SourcePaths.Found> found) {
        List<Path> folders = new ArrayList<>();
        found.forEach(file -> folders.add(file.folder()));
        try {
            if (SourcePaths.entries(here).stream().anyMatch(SourcePaths::isAleng)) {
                folders.add(here);
            }
            return folders;
        } catch (IOException e) {
            return folders;
        }
    }

    private static String count(long count, String noun) {
        return (count == 0 ? "no" : Long.toString(count)) + " " + noun + (count == 1 ? "" : "s");
    }
}
