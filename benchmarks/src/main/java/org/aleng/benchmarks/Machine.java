package org.aleng.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aleng.benchmarks.hosts.CallHost;
import org.aleng.benchmarks.hosts.ContextHost;
import org.aleng.benchmarks.hosts.RhinoHost;
import org.aleng.benchmarks.hosts.ScriptHost;

/** Knows which runners are installed here, and how to start each. It must itself run on JDK 25. */
final class Machine {
    /** A system's Python is built with profile-guided optimisation, and a version manager's usually is not. */
    private static final Path SYSTEM_PYTHON = Path.of("/usr/bin/python3");

    /** Holds the generated inputs, and the output of the job that is running. */
    final Path scratch;

    private final Path programs;
    private final Path build;
    private final Distribution distribution;
    private final String python;
    private final Optional<String> nodeVersion;
    private final Optional<String> pythonVersion;

    Machine(Path root, Path scratch, String python) {
        this.scratch = scratch;
        programs = root.resolve("benchmarks/programs");
        build = root.resolve("benchmarks/target");
        distribution = new Distribution(root);
        // A version manager's shim takes longer to start than the interpreter behind it.
        this.python = ask(python, "-c", "import sys; print(sys.executable)").orElse(python);
        pythonVersion = ask(this.python, "-c", "import platform; print(platform.python_version())");
        nodeVersion = ask("node", "-p", "process.versions.node");
    }

    static String defaultPython() {
        return Files.isExecutable(SYSTEM_PYTHON) ? SYSTEM_PYTHON.toString() : "python3";
    }

    boolean has(Runner runner) {
        return switch (runner) {
            case NODE -> nodeVersion.isPresent();
            case CPYTHON -> pythonVersion.isPresent();
            default -> true;
        };
    }

    Path script(Job job) {
        return programs.resolve(job.program().script(job.runner()));
    }

    /** A process that repeats the work until it is ended, and logs what its Graal compiler does. */
    ProcessBuilder endless(Job job) throws IOException {
        return process(job, true, Integer.MAX_VALUE);
    }

    ProcessBuilder once(Job job) throws IOException {
        return process(job, false, 1);
    }

    private ProcessBuilder process(Job job, boolean traced, int passes) throws IOException {
        List<String> command = new ArrayList<>(start(job, traced));
        command.add(script(job).toString());
        command.add(job.program().input.argument(job.size(), scratch));
        command.add(String.valueOf(passes));
        return inRuntimeFolder(command, job.runner() == Runner.WARM ? "warm" : "cold");
    }

    /** Gives an order, such as {@code start}, to a warm server of the benchmarks' own. */
    ProcessBuilder server(String order) throws IOException {
        return inRuntimeFolder(List.of(distribution.launcher().toString(), "--warm", order), "warm");
    }

    /** Aleng finds its warm server through this folder, so a cold job reaches neither ours nor the user's. */
    private ProcessBuilder inRuntimeFolder(List<String> command, String name) throws IOException {
        Path folder = Files.createDirectories(
                scratch.resolve(name),
                PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        ProcessBuilder builder = new ProcessBuilder(command).directory(scratch.toFile());
        builder.environment().put("XDG_RUNTIME_DIR", folder.toString());
        return builder;
    }

    /** The command, up to the script's name. */
    private List<String> start(Job job, boolean traced) {
        Runner runner = job.runner();
        if (job.program().kind == Program.Kind.HOSTED) {
            return host(job.program() == Program.PRICE ? ContextHost.class : CallHost.class, runner);
        }
        String launcher = distribution.launcher().toString();
        List<String> aleng = traced ? List.of(launcher, "--engine.TraceCompilation=true") : List.of(launcher);
        return switch (runner) {
            case ALENG, WARM, PLAIN, ALANG, AXE, CICINLANG, LNS -> aleng;
            case LIMITED -> with(aleng, "--aleng.MaxMemory=32m");
            case INTERPRETED, GRAALJS -> host(ScriptHost.class, runner);
            case RHINO ->
                List.of(java(), "--class-path", System.getProperty("java.class.path"), RhinoHost.class.getName());
            case NODE -> List.of("node");
            case CPYTHON -> List.of(python);
        };
    }

    /** Starts a Java host. With the Graal compiler it has the launcher's collector, and else the JDK's defaults. */
    private List<String> host(Class<?> main, Runner runner) {
        List<String> command = new ArrayList<>(List.of(java()));
        if (runner.usesGraal()) {
            command.addAll(
                    List.of("-XX:+UnlockExperimentalVMOptions", "-XX:+UnlockDiagnosticVMOptions", "-XX:+EnableJVMCI"));
            command.addAll(distribution.tuning());
            command.add("--upgrade-module-path=" + build.resolve("compiler"));
            command.add("-Dpolyglot.engine.TraceCompilation=true");
        } else {
            command.add("-Dpolyglot.engine.WarnInterpreterOnly=false");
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

    /** The hardware and the versions, in a sentence. */
    String describe() throws IOException {
        return "Measured on %d cores of %s under %s, with JDK %s, CPython %s, Node %s, GraalJS %s and Rhino %s."
                .formatted(
                        Runtime.getRuntime().availableProcessors(),
                        processor(),
                        System.getProperty("os.name"),
                        System.getProperty("java.version"),
                        pythonVersion.orElse("missing"),
                        nodeVersion.orElse("missing"),
                        jarVersion("graaljs", "js-language-"),
                        jarVersion("rhino", "rhino-"));
    }

    private String jarVersion(String folder, String prefix) throws IOException {
        try (Stream<Path> jars = Files.list(build.resolve(folder))) {
            return jars.map(jar -> jar.getFileName().toString())
                    .filter(name -> name.startsWith(prefix))
                    .map(name -> name.substring(prefix.length(), name.lastIndexOf('.')))
                    .collect(Collectors.joining(" or "));
        }
    }

    private static String processor() throws IOException {
        Path info = Path.of("/proc/cpuinfo");
        Stream<String> lines = (Files.isReadable(info) ? Files.readAllLines(info) : List.<String>of()).stream();
        return lines.filter(line -> line.startsWith("model name"))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst()
                .orElse(System.getProperty("os.arch"));
    }

    private static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    private static Optional<String> ask(String... command) {
        try {
            return Child.run(new ProcessBuilder(command)).stream().findFirst();
        } catch (BenchmarkFailure notInstalled) {
            return Optional.empty();
        }
    }

    private static List<String> with(List<String> command, String... more) {
        return Stream.concat(command.stream(), Stream.of(more)).toList();
    }
}
