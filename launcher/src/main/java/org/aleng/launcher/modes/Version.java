package org.aleng.launcher.modes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.aleng.launcher.session.ContextSetup;
import org.aleng.launcher.session.ExitStatus;
import org.aleng.launcher.session.Invocation;
import org.aleng.launcher.session.Jit;
import org.graalvm.polyglot.Engine;

/** {@code --version}. */
public final class Version {
    private Version() {}

    public static int print(Invocation invocation) throws IOException {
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
        try (InputStream in = Version.class.getResourceAsStream("/org/aleng/launcher/version.txt")) {
            return new String(in.readAllBytes(), UTF_8).strip();
        }
    }
}
