package org.aleng.tests.memory;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.io.IOAccess;

/** Runs each script of {@code hoarders.txt} under a limit of 32 MB, and prints those that do not end as they should. */
public final class Hoarders {
    private static final String HELPERS = "Fn Big() [0] * 1e6 End Fn Wide() \"\\u{1F600}\" * 1e6 End ";

    private Hoarders() {}

    /** The arguments are the file, and an empty folder for the scripts to work in. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[1]).toAbsolutePath();
        furnish(folder);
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
                        .allowIO(IOAccess.ALL)
                        .allowCreateThread(true)
                        .allowCreateProcess(true)
                        .currentWorkingDirectory(folder)
                        .option(language + ".Workspace", folder.toString())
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

    /** Each of the data files gives 250 MB, and takes next to no room. */
    private static void furnish(Path folder) throws IOException {
        try (RandomAccessFile sparse =
                new RandomAccessFile(folder.resolve("zeroes").toFile(), "rw")) {
            sparse.setLength(250 << 20);
        }
        for (Map.Entry<String, String> file :
                Map.of("line.gz", "éé", "rows.gz", "a,b\n").entrySet()) {
            ByteArrayOutputStream megabyte = new ByteArrayOutputStream();
            try (OutputStream packer = new GZIPOutputStream(megabyte)) {
                packer.write(file.getValue().repeat(1 << 18).getBytes(StandardCharsets.UTF_8));
            }
            try (OutputStream out = Files.newOutputStream(folder.resolve(file.getKey()))) {
                for (int i = 0; i < 250; i++) {
                    megabyte.writeTo(out);
                }
            }
        }
        Files.writeString(folder.resolve("work.aleng"), """
                parallel = Import "std/parallel"
                Fn Make(size) [0] * size End
                Fn Keep(size) kept = Make(size) time = Import "std/time" time.Sleep(0.2) Make(1e8) End
                Fn Nest(size) kept = Make(size) parallel.Map([size], Nest) kept End
                """);
    }
}
