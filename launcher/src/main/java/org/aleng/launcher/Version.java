package org.aleng.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.graalvm.polyglot.Engine;

/** {@code --version}. */
final class Version {
    private Version() {}

    static int print(Invocation invocation) throws IOException {
        Map<String, String> options = ContextSetup.engineOptions(invocation.line());
        try (Engine engine = Engine.newBuilder()
                .option("engine.WarnInterpreterOnly", "false")
                .build()) {
            invocation
                    .terminal()
                    .print("Aleng " + number() + "\n"
                            + "Runtime: " + engine.getImplementationName() + " on Java " + Runtime.version() + "\n"
                            + "JIT: " + (compiles(engine, options) ? "on" : "off") + "\n");
        }
        return ExitStatus.SUCCESS;
    }

    /** Only an engine that has found the Graal compiler has the option that turns it off. */
    private static boolean compiles(Engine engine, Map<String, String> options) {
        String byProperty = System.getProperty("polyglot." + ContextSetup.COMPILATION, "true");
        return engine.getOptions().get(ContextSetup.COMPILATION) != null
                && Boolean.parseBoolean(options.getOrDefault(ContextSetup.COMPILATION, byProperty));
    }

    private static String number() throws IOException {
        try (InputStream in = Version.class.getResourceAsStream("version.txt")) {
            return new String(in.readAllBytes(), UTF_8).strip();
        }
    }
}
