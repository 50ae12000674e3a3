package org.aleng.tests.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.aleng.tests.scripts.Checkout;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Builds the projects in {@code examples/embedding/} outside the checkout, and runs them by the commands in their
 * README: on JDK 25, and on Maven's own JDK if that is another.
 */
class HostsIT {
    private static final String VERSION = System.getProperty("aleng.version");

    @TempDir
    Path outside;

    @Test
    void javaHostOnTheClassPathAndTheModulePath() throws Exception {
        check("java-host", 2, """
                To pay: 3100 cents, saving {"TEA-1":450}
                Refused: Error: unknown article tea
                Stopped: the rules ran too long
                Through JSR 223: 42
                """);
    }

    @Test
    void javaScriptHostInOneShadedJar() throws Exception {
        check("javascript-host", 1, """
                Lowest 18.0 C, median 19.3 C
                Sorted: 18 19.25 21.5
                Caught from series.aleng, line 7: a series needs a value
                Aleng says 42
                """);
    }

    /** JUnit would delete them too, with a warning for each. */
    @AfterEach
    void deleteLinks() throws IOException {
        try (Stream<Path> entries = Files.walk(outside)) {
            for (Path link : entries.filter(Files::isSymbolicLink).toList()) {
                Files.delete(link);
            }
        }
    }

    private void check(String name, int commandCount, String expected) throws Exception {
        Path project = copyOf(name);
        Path maven = Path.of(System.getProperty("maven.home"), "bin", "mvn");
        String mavenJdk = System.getProperty("maven.jdk");
        run(project, mavenJdk, maven.toString(), "-B", "-q", "-Dmaven.repo.local=" + repositoryWithAleng(), "package");

        List<String> commands = Checkout.read(Checkout.resolve("examples/embedding/README.md"))
                .lines()
                .filter(line -> line.startsWith("java ") && line.contains("/" + name + ".jar"))
                .toList();
        assertEquals(commandCount, commands.size());
        for (String jdk :
                Stream.of(mavenJdk, System.getProperty("java.home")).distinct().toList()) {
            for (String command : commands) {
                assertEquals(expected, run(project, jdk, "sh", "-c", command), command + " on " + jdk);
            }
        }
    }

    private Path copyOf(String name) throws IOException {
        Path original = Checkout.resolve("examples/embedding/" + name);
        for (Path file : Checkout.filesUnder(original)) {
            if (!original.relativize(file).startsWith("target")) {
                copy(file, outside.resolve(name).resolve(original.relativize(file)));
            }
        }
        return outside.resolve(name);
    }

    /** The local repository as {@code mvn install} would leave it, made of links so that no Aleng lands in the real one. */
    private Path repositoryWithAleng() throws IOException {
        Path real = Path.of(System.getProperty("maven.repository"));
        Path repository = outside.resolve("repository");
        linkAllBut("org", real, repository);
        linkAllBut("aleng", real.resolve("org"), repository.resolve("org"));
        install(repository, "aleng-parent", "pom.xml", ".pom");
        install(repository, "aleng-language", "language/pom.xml", ".pom");
        install(repository, "aleng-language", "language/target/aleng-language-" + VERSION + ".jar", ".jar");
        return repository;
    }

    private static void linkAllBut(String name, Path from, Path to) throws IOException {
        Files.createDirectories(to);
        try (Stream<Path> entries = Files.list(from)) {
            for (Path entry : entries.filter(entry -> !entry.endsWith(name)).toList()) {
                Files.createSymbolicLink(to.resolve(entry.getFileName()), entry);
            }
        }
    }

    private static void install(Path repository, String artifact, String file, String extension) throws IOException {
        Path folder = repository.resolve("org/aleng").resolve(artifact).resolve(VERSION);
        copy(Checkout.resolve(file), folder.resolve(artifact + "-" + VERSION + extension));
    }

    private static void copy(Path from, Path to) throws IOException {
        Files.createDirectories(to.getParent());
        Files.copy(from, to);
    }

    private String run(Path folder, String jdk, String... command) throws Exception {
        Path out = outside.resolve("out");
        Path err = outside.resolve("err");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().put("JAVA_HOME", jdk);
        builder.environment().put("PATH", jdk + "/bin:" + System.getenv("PATH"));
        // Such short runs end sooner without the optimising compiler.
        builder.environment().put("JDK_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1");
        // The Maven that runs this test leaves these pointing at the checkout.
        builder.environment().keySet().removeAll(List.of("MAVEN_PROJECTBASEDIR", "MAVEN_CMD_LINE_ARGS"));
        Process process = builder.start();
        try {
            assertTrue(process.waitFor(5, TimeUnit.MINUTES), "It does not end: " + List.of(command));
        } finally {
            process.destroyForcibly();
        }
        assertEquals(0, process.exitValue(), List.of(command) + "\n" + Files.readString(out) + Files.readString(err));
        return Files.readString(out);
    }
}
