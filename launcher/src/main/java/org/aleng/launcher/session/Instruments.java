package org.aleng.launcher.session;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.aleng.launcher.dap.DebugAdapter;
import org.aleng.launcher.options.CommandLine;
import org.aleng.launcher.options.Flag;
import org.aleng.launcher.options.Flags;
import org.aleng.launcher.options.UsageException;

/**
 * The debug adapter, and GraalVM's inspector and profiler. An engine loads every instrument that it can see, so their jars lie
 * apart, in {@code lib/instruments}, and become visible only to a run that asks for one.
 */
public final class Instruments {
    private static final List<String> GROUPS = List.of("dap.", "inspect.", "cpusampler.");
    private static final List<String> PROFILE_FORMATS = List.of("histogram", "calltree", "json", "flamegraph");

    /** Those of GraalVM's adapter. The last three make no difference to a script. */
    private static final List<String> DAP_OPTIONS =
            List.of("dap.Suspend", "dap.WaitAttached", "dap.Internal", "dap.Initialization", "dap.SourcePath");

    private static final int DAP_PORT = 4711;
    private static final int INSPECT_PORT = 9229;
    private static final int LAST_PORT = 65_535;

    private Instruments() {}

    public static boolean wanted(CommandLine line) {
        for (String option : line.engineOptions().keySet()) {
            if (GROUPS.contains(option.substring(0, option.indexOf('.') + 1))) {
                return true;
            }
        }
        return line.has(Flags.DAP) || line.has(Flags.INSPECT) || line.has(Flags.CPU_SAMPLER);
    }

    static void addOptions(CommandLine line, Map<String, String> options) {
        options.keySet().removeAll(DAP_OPTIONS);
        if (line.has(Flags.INSPECT)) {
            options.put(
                    "inspect",
                    "127.0.0.1:"
                            + freePort(
                                    Flags.INSPECT,
                                    loopbackPort(Flags.INSPECT, line.value(Flags.INSPECT), INSPECT_PORT)));
            options.putIfAbsent("inspect.WaitAttached", "true");
        }
        String format = line.value(Flags.CPU_SAMPLER);
        if (format != null) {
            if (!format.isEmpty() && !PROFILE_FORMATS.contains(format)) {
                throw new UsageException("--cpusampler knows the formats " + String.join(", ", PROFILE_FORMATS)
                        + ", not '" + format + "'.");
            }
            options.put("cpusampler", format.isEmpty() ? "true" : format);
        }
    }

    static DebugAdapter openDebugAdapter(CommandLine line) {
        int port = loopbackPort(Flags.DAP, line.value(Flags.DAP), DAP_PORT);
        try {
            return new DebugAdapter(port, isOn(line, "dap.Suspend"), isOn(line, "dap.WaitAttached"));
        } catch (IOException e) {
            throw cannotListen(Flags.DAP, port, e);
        }
    }

    private static boolean isOn(CommandLine line, String option) {
        String value = line.engineOptions().getOrDefault(option, "true");
        if (!List.of("true", "false").contains(value)) {
            throw new UsageException("--" + option + " is true or false, not '" + value + "'.");
        }
        return value.equals("true");
    }

    /** Lets an engine that this thread builds find the instruments. */
    static void makeVisible() {
        String lib = System.getProperty("aleng.lib");
        if (lib == null) {
            return;
        }
        List<URL> jars = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(Path.of(lib, "instruments"))) {
            for (Path jar : files) {
                jars.add(jar.toUri().toURL());
            }
        } catch (IOException e) {
            throw new UsageException("this installation has lost its tools: cannot read " + e.getMessage() + ".");
        }
        ClassLoader parent = Instruments.class.getClassLoader();
        Thread.currentThread().setContextClassLoader(new URLClassLoader(jars.toArray(new URL[0]), parent));
    }

    /** Whoever reaches a debugger's port can run any code, so no other interface is on offer. */
    private static int loopbackPort(Flag flag, String value, int usualPort) {
        String port = value.replaceFirst("^(localhost|127\\.0\\.0\\.1)(:|$)", "");
        if (!port.matches("[0-9]{0,5}") || (!port.isEmpty() && Integer.parseInt(port) > LAST_PORT)) {
            throw new UsageException(flag.name() + " listens on loopback only: give a port, as in " + flag.name() + "="
                    + usualPort + ", not '" + value + "'.");
        }
        return port.isEmpty() ? usualPort : Integer.parseInt(port);
    }

    /** Left to itself, the inspector answers a busy port with a Java trace, or runs the script without a debugger. */
    private static int freePort(Flag flag, int port) {
        try (ServerSocket probe = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
            return probe.getLocalPort();
        } catch (IOException e) {
            throw cannotListen(flag, port, e);
        }
    }

    private static UsageException cannotListen(Flag flag, int port, IOException cause) {
        return new UsageException(flag.name() + " cannot listen on port " + port + ": " + cause.getMessage() + ".");
    }
}
