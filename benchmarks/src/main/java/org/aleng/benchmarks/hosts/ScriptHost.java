package org.aleng.benchmarks.hosts;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;

/** Runs a script that times itself, as an embedder would run it. Arguments: LANGUAGE FILE [ARGS…]. */
public final class ScriptHost {
    private ScriptHost() {}

    public static void main(String[] args) throws IOException {
        run(Context.newBuilder(args[0]), args);
    }

    /** Runs the script in a context from the builder, which may redirect the output. */
    public static void run(Context.Builder builder, String... args) throws IOException {
        Source source = Hosting.source(args);
        boolean isJavaScript = source.getLanguage().equals("js");
        builder.allowAllAccess(true).arguments(source.getLanguage(), Arrays.copyOfRange(args, 2, args.length));
        if (isJavaScript) {
            // The little of Node that the harness uses: require, performance.now and process.argv.
            builder.option("js.commonjs-require", "true")
                    .option(
                            "js.commonjs-require-cwd",
                            Path.of(args[1]).toAbsolutePath().getParent().toString())
                    .option("js.performance", "true")
                    .option("js.timer-resolution", "1");
        }
        try (Context context = builder.build()) {
            if (isJavaScript) {
                context.eval("js", "globalThis.process = { argv: ['graaljs', 'script', ...arguments] };");
            }
            context.eval(source);
        }
    }
}
