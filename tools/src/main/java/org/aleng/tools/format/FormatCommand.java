package org.aleng.tools.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.aleng.shared.source.Excerpt;
import org.aleng.tools.analysis.SourceFile;
import org.aleng.tools.files.Rewrite;
import org.aleng.tools.files.SavedText;
import org.aleng.tools.files.SourcePaths;

/** {@code aleng --format}: rewrites files, or with {@code --check} only names those that it would rewrite. */
public final class FormatCommand {
    private final boolean checkOnly;
    private final InputStream in;
    private final PrintStream out;
    private final PrintStream err;
    private final Rewrite rewrite = new Rewrite();
    private final List<String> changed = new ArrayList<>();
    private int status;

    private FormatCommand(boolean checkOnly, InputStream in, PrintStream out, PrintStream err) {
        this.checkOnly = checkOnly;
        this.in = in;
        this.out = out;
        this.err = err;
    }

    /** Gives the exit status. Relative paths start from {@code here}, which is absolute. */
    public static int run(
            Path here, List<String> paths, boolean checkOnly, InputStream in, PrintStream out, PrintStream err) {
        FormatCommand command = new FormatCommand(checkOnly, in, out, err);
        try {
            List<SourcePaths.Found> files = SourcePaths.expand(here, paths);
            if (!checkOnly && files.size() > 1 && files.stream().anyMatch(SourcePaths.Found::isStandardInput)) {
                err.println("aleng: --format - prints the formatted text, so it takes no other path.");
                return 2;
            }
            for (SourcePaths.Found file : files) {
                command.format(file);
            }
            return command.finish();
        } catch (SourcePaths.BadPath | IOException e) {
            err.println("aleng: " + e.getMessage());
            return 2;
        }
    }

    private void format(SourcePaths.Found file) throws SourcePaths.BadPath {
        SavedText saved = SavedText.open(file, in, err);
        Optional<String> formatted = Formatter.format(saved.text());
        if (formatted.isEmpty()) {
            SourceFile source = new SourceFile(file.path(), saved.decoded().text());
            Excerpt excerpt = new Excerpt(file.name(), source.text());
            source.syntaxErrors().forEach(error -> err.println(excerpt.render("SyntaxError", error)));
            leave(file.name(), "it has syntax errors");
        } else if (!saved.isExact()) {
            leave(file.name(), "some of its bytes are not " + saved.charset() + "; save it as UTF-8");
        } else if (file.isStandardInput() && !checkOnly) {
            out.writeBytes(saved.encode(formatted.get()));
            out.flush();
        } else if (!formatted.get().equals(saved.text())) {
            rewrite.add(file.path(), saved, formatted.get());
            changed.add(file.name());
        }
    }

    private void leave(String file, String reason) {
        err.println("aleng: cannot format " + file + ": " + reason);
        status = 1;
    }

    private int finish() throws IOException {
        if (!checkOnly) {
            rewrite.commit();
        }
        for (String file : changed) {
            out.println((checkOnly ? "Not formatted: " : "Formatted ") + file);
        }
        return checkOnly && !changed.isEmpty() ? 1 : status;
    }
}
