package org.aleng.tests.memory;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;

/** Runs each script of {@code hoarders.txt} under a limit of 32 MB, and prints those that do not end as they should. */
public final class Hoarders {
    private static final String HELPERS = "Fn Big() [0] * 1e6 End Fn Wide() \"\\u{1F600}\" * 1e6 End ";

    private Hoarders() {}

    /** The argument is the file. */
    public static void main(String[] arguments) throws IOException {
        // They stay open, so the heap would fill if any kept what it took.
        List<Context> contexts = new ArrayList<>();
        for (String line : Files.readAllLines(Path.of(arguments[0]))) {
            if (!line.isBlank() && !line.startsWith("#")) {
                String language = line.substring(0, line.indexOf(' '));
                String code = line.substring(language.length() + 1)
                        .replace("\\n", "\n")
                        .replace("\\t", "\t");
                Context context = Context.newBuilder(language)
                        .option(language + ".MaxMemory", "32m")
                        .build();
                contexts.add(context);
                try {
                    context.eval(language, language.equals("aleng") ? HELPERS + code : code);
                    System.out.println(line + "\n    ran to its end");
                } catch (PolyglotException e) {
                    if (!String.valueOf(e.getMessage()).contains(language + ".MaxMemory")) {
                        System.out.println(line + "\n    " + e);
                    }
                }
            }
        }
        contexts.forEach(Context::close);
    }
}
