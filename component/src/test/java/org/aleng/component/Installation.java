package org.aleng.component;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * An unpacked distribution, as a user's shell would run it.
 *
 * @param runtimeFolder where its commands look for a warm server
 */
record Installation(Path home, Path runtimeFolder) {
    static final Path CHECKOUT =
            Path.of(System.getProperty("aleng.root")).toAbsolutePath().normalize();
    static final Path TARGET = CHECKOUT.resolve("component/target");

    /** The one that the build has just laid out. */
    static final Installation BUILT = new Installation(TARGET.resolve("aleng"));

    /** One whose runs are all cold. */
    Installation(Path home) {
        this(home, Path.of("/dev/null"));
    }

    Path launcher() {
        return home.resolve("bin/aleng");
    }

    ProcessBuilder aleng(Path folder, String... arguments) {
        return run("aleng", folder, arguments);
    }

    ProcessBuilder run(String program, Path folder, String... arguments) {
        List<String> command =
                new ArrayList<>(List.of(home.resolve("bin/" + program).toString()));
        command.addAll(List.of(arguments));
        return command(folder, command);
    }

    /** A shell script that finds this installation's commands on its path. */
    ProcessBuilder shell(Path folder, String script) {
        return command(folder, List.of("bash", "-c", script));
    }

    /** Without a start-up cache, so that no test leaves a job behind, and in the plainest locale. */
    private ProcessBuilder command(Path folder, List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        Map<String, String> environment = builder.environment();
        environment.clear();
        environment.put("PATH", home.resolve("bin") + ":" + System.getenv("PATH"));
        environment.put("ALENG_CACHE", "off");
        environment.put("XDG_RUNTIME_DIR", runtimeFolder.toString());
        return builder;
    }
}
