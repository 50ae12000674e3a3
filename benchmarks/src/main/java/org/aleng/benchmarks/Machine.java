package org.aleng.benchmarks;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.aleng.benchmarks.Job.Jit;
import org.aleng.benchmarks.hosts.CallHost;
import org.aleng.benchmarks.hosts.ContextHost;
import org.aleng.benchmarks.hosts.ScriptHost;
import org.aleng.benchmarks.hosts.VersionHost;

/** Knows which runners are installed here, and the command line of each. It must itself run on JDK 25. */
final class Machine {
    /** A system's Python is built with profile-guided optimisation, and a version manager's usually is not. */
    private static final Path SYSTEM_PYTHON = Path.of("/usr/bin/python3");

    private final Path programs;
    private final Path build;
    private final Distribution distribution;
    private final List<String> alengOptions;
    private final Map<Runner, Optional<String>> versions = new EnumMap<>(Runner.class);
    private String python;

    Machine(Path root, List<String> alengOptions, String python) {
        this.programs = root.resolve("benchmarks/programs");
        this.build = root.resolve("benchmarks/target");
        this.distribution = new Distribution(root);
        this.alengOptions = alengOptions;
        this.python = python;
    }

    static String defaultPython() {
        return Files.isExecutable(SYSTEM_PYTHON) ? SYSTEM_PYTHON.toString() : "python3";
    }

    /** A file, given from the folder {@code programs}. */
    Path script(String name) {
        return programs.resolve(name);
    }

    Path script(Job job) {
        return script(job.program().script(job.runner()));
    }

    Child start(Job job, int passes) {
        return new Child(command(job, passes), script(job).getParent());
    }

    Child.Finished run(Job job, int passes) {
        return Child.run(command(job, passes), script(job).getParent());
    }

    List<String> command(Job job, int passes) {
        Class<?> host = job.program() == Program.PRICE ? ContextHost.class : CallHost.class;
        List<String> start =
                job.program().isHosted() ? host(host, job.runner(), job.jit()) : launcher(job.runner(), job.jit());
        return with(start, script(job).toString(), String.valueOf(job.size()), String.valueOf(passes));
    }

    /** The command that runs a script, up to the script's name. */
    List<String> launcher(Runner runner, Jit jit) {
        return switch (runner) {
            case ALENG, ALANG, AXE, CICINLANG, LNS -> jit == Jit.OFF ? host(ScriptHost.class, runner, jit) : aleng(jit);
            case UNCACHED, GRAALJS -> host(ScriptHost.class, runner, jit);
            case NODE -> List.of("node");
            case LUAJIT -> List.of("luajit");
            case LUA -> List.of("lua5.4");
            case CPYTHON -> List.of(python);
        };
    }

    private List<String> aleng(Jit jit) {
        List<String> command = new ArrayList<>();
        command.add(distribution.launcher().toString());
        command.addAll(alengOptions);
        return jit == Jit.TRACED ? with(command, "--engine.TraceCompilation=true") : command;
    }

    /**
     * The command that starts a Java host for the runner's language. With the JIT it has the JVM flags of Aleng's launcher,
     * and without, the JDK's defaults.
     */
    List<String> host(Class<?> main, Runner runner, Jit jit) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        if (jit == Jit.OFF) {
            command.add("-Dpolyglot.engine.WarnInterpreterOnly=false");
        } else {
            command.addAll(
                    List.of("-XX:+UnlockExperimentalVMOptions", "-XX:+UnlockDiagnosticVMOptions", "-XX:+EnableJVMCI"));
            command.addAll(tuning());
            command.add("--upgrade-module-path=" + build.resolve("compiler"));
            command.add("-Dpolyglot.engine.TraceCompilation=" + (jit == Jit.TRACED));
        }
        boolean isAleng = runner != Runner.GRAALJS;
        return with(
                command,
                "--enable-native-access=org.graalvm.truffle",
                "--sun-misc-unsafe-memory-access=allow",
                "--module-path=" + build.resolve(isAleng ? "truffle" : "graaljs"),
                "--add-modules=org.graalvm.polyglot,org.graalvm.truffle",
                "--class-path",
                build.resolve("classes") + (isAleng ? File.pathSeparator + distribution.jars() : ""),
                main.getName(),
                runner.language);
    }

    /** The JVM flags that Aleng's launcher and the hosts share. */
    List<String> tuning() {
        return distribution.tuning();
    }

    /** Empty if the runner is not installed. */
    Optional<String> version(Runner runner) {
        return versions.computeIfAbsent(runner, this::findVersion);
    }

    private Optional<String> findVersion(Runner runner) {
        return switch (runner) {
            case ALENG, UNCACHED, GRAALJS, ALANG, AXE, CICINLANG, LNS -> ask(host(VersionHost.class, runner, Jit.OFF));
            case NODE -> ask(List.of("node", "-p", "process.versions.node"));
            case LUAJIT, LUA -> ask(with(launcher(runner, Jit.ON), "-v")).map(line -> line.split(" ", 3)[1]);
            case CPYTHON -> {
                // A version manager's shim takes longer to start than the interpreter behind it.
                python = ask(List.of(python, "-c", "import sys; print(sys.executable)"))
                        .orElse(python);
                yield ask(List.of(python, "-c", "import platform; print(platform.python_version())"));
            }
        };
    }

    private Optional<String> ask(List<String> command) {
        try {
            return Child.run(command, programs).lines().stream().findFirst();
        } catch (BenchmarkFailure notInstalled) {
            return Optional.empty();
        }
    }

    static List<String> with(List<String> command, String... more) {
        return Stream.concat(command.stream(), Stream.of(more)).toList();
    }
}
