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
        try (Engine engine = Jit.plainEngine()) {
            invocation
                    .terminal()
                    .print("Aleng " + number() + "\n"
                            + "Runtime: " + engine.getImplementationName() + " on Java " + Runtime.version() + "\n"
                            + "JIT: " + (Jit.isOn(engine, options) ? "on" : "off") + "\n");
        }
        return ExitStatus.SUCCESS;
    }

    private static String number() throws IOException {
        try (InputStream in = Version.class.getResourceAsStream("version.txt")) {
            return new String(in.readAllBytes(), UTF_8).strip();
        }
    }
}
