package org.aleng.launcher.session;

import java.util.Map;
import org.aleng.launcher.options.CommandLine;
import org.aleng.launcher.options.Flags;
import org.graalvm.polyglot.Engine;

/** Whether a run compiles its scripts. */
public final class Jit {
    private static final String OPTION = "engine.Compilation";

    /** The compiler works in the script's heap, and would crowd the script out of one under about 64 MB. */
    private static final long SMALLEST_HEAP = 60 << 20;

    private Jit() {}

    static void addOptions(CommandLine line, Map<String, String> options) {
        if (line.has(Flags.NO_JIT) || Runtime.getRuntime().maxMemory() < SMALLEST_HEAP) {
            try (Engine engine = plainEngine()) {
                if (canCompile(engine)) {
                    options.put(OPTION, "false");
                }
            }
        }
    }

    public static Engine plainEngine() {
        return Engine.newBuilder().option("engine.WarnInterpreterOnly", "false").build();
    }

    public static boolean isOn(Engine engine, Map<String, String> options) {
        String byProperty = System.getProperty("polyglot." + OPTION, "true");
        return canCompile(engine) && Boolean.parseBoolean(options.getOrDefault(OPTION, byProperty));
    }

    /** Only an engine that has found the Graal compiler has the option that turns it off. Any other refuses it. */
    private static boolean canCompile(Engine engine) {
        return engine.getOptions().get(OPTION) != null;
    }
}
