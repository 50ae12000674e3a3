package org.aleng.benchmarks.hosts;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.LambdaFunction;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;

/** Runs a script that times itself on Rhino, which compiles it to Java bytecode. Arguments: FILE SIZE PASSES. */
public final class RhinoHost {
    /** The little of Node that the programs use. */
    private static final String NODE = """
            var process = { argv: ['rhino', 'script', size, passes] };
            var performance = { now: () => java.lang.System.nanoTime() / 1e6 };
            var console = { log: (line) => out.println(line) };
            """;

    private RhinoHost() {}

    public static void main(String[] args) {
        run(System.out, args);
    }

    public static void run(PrintStream out, String... args) {
        try (Context context = Context.enter()) {
            context.setLanguageVersion(Context.VERSION_ECMASCRIPT);
            ScriptableObject global = context.initStandardObjects();
            Path script = Path.of(args[0]);
            global.put("size", global, args[1]);
            global.put("passes", global, args[2]);
            global.put("out", global, Context.javaToJS(out, global));
            global.put(
                    "require",
                    global,
                    new LambdaFunction(
                            global,
                            1,
                            (caller, scope, self, names) ->
                                    load(context, global, script.resolveSibling(names[0].toString()))));
            context.evaluateString(global, NODE, "node", 1, null);
            load(context, global, script);
        }
    }

    /** Runs a file in a function of its own, as Node does, and gives what it exports. */
    private static Object load(Context context, Scriptable global, Path file) {
        try {
            // Rhino cannot declare a const in a loop, and var is its fastest kind of variable.
            String code = Files.readString(file).replaceAll("(?m)(^ *|for \\()(const|let) ", "$1var ");
            String wrapped = "((module) => { (function () {" + code + "\n})(); return module.exports; })({})";
            return context.evaluateString(global, wrapped, file.toString(), 1, null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
