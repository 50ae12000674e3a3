package org.aleng.launcher.options;

import java.util.List;

/** The options that say how code runs, whatever the {@link Mode}. */
public final class Flags {
    public static final Flag CODE = Flag.valued("-e", "CODE", "Run CODE instead of a file.");
    public static final Flag LANGUAGE =
            Flag.valued("--language", "ID", "Use this language, whatever the file's extension.");
    public static final Flag SANDBOX = Flag.plain("--sandbox", "Deny files, network, programs, environment and Java.");
    public static final Flag TIMEOUT = Flag.valued("--timeout", "SECONDS", "Stop the script after this long.");
    public static final Flag MAX_MEMORY =
            Flag.valued("--max-memory", "SIZE", "Stop the script when it needs more, as in 256m or 2g.");
    public static final Flag NO_JIT = Flag.plain("--no-jit", "Interpret only; compile nothing.");
    public static final Flag DAP =
            Flag.optionallyValued("--dap", "PORT", "Wait for a debug client on loopback (port 4711).");
    public static final Flag INSPECT =
            Flag.optionallyValued("--inspect", "PORT", "Wait for Chrome's DevTools on loopback (port 9229).");
    public static final Flag CPU_SAMPLER =
            Flag.optionallyValued("--cpusampler", "FORMAT", "Profile: histogram, calltree, json or flamegraph.");

    public static final List<Flag> ALL =
            List.of(CODE, LANGUAGE, SANDBOX, TIMEOUT, MAX_MEMORY, NO_JIT, DAP, INSPECT, CPU_SAMPLER);

    private Flags() {}
}
