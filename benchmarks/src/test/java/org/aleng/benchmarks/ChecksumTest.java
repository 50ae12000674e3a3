package org.aleng.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.aleng.benchmarks.hosts.RhinoHost;
import org.aleng.benchmarks.hosts.ScriptHost;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every version of a program does the same work: at a small size, all give the same output. */
class ChecksumTest {
    @TempDir
    static Path scratch;

    private static Machine machine;

    @BeforeAll
    static void findPeers() {
        machine = Checkout.machine(Checkout.ROOT, scratch);
    }

    static Stream<Program> scripts() {
        return Stream.of(Program.values()).filter(program -> program.kind != Program.Kind.HOSTED);
    }

    @ParameterizedTest
    @MethodSource("scripts")
    void allRunnersAgree(Program program) throws IOException {
        int size = Math.max(2, program.size / (program.kind == Program.Kind.JOB ? 2_000 : 20));
        List<Runner> others = Stream.of(Measure.values())
                .filter(measure -> measure.programs.contains(program))
                .flatMap(measure -> measure.runners.stream())
                .filter(runner -> runner == Runner.PLAIN || !runner.language.equals("aleng"))
                .distinct()
                .toList();
        List<String> expected = answer(new Job(program, Runner.ALENG, size));
        assertFalse(expected.isEmpty());
        for (Runner other : others) {
            assertEquals(expected, answer(new Job(program, other, size)), program + " on " + other.label);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"ALENG", "ALANG", "AXE", "CICINLANG", "LNS"})
    void dialectsAgree(Runner runner) throws IOException {
        assertEquals(986, call(new Job(Program.FIBONACCI, runner, 15)));
        assertEquals(2376, call(new Job(Program.LOOPS, runner, 20)));
    }

    @ParameterizedTest
    @CsvSource({"ALENG, 3, 65", "ALENG, 10, 180", "GRAALJS, 3, 65", "GRAALJS, 10, 180"})
    void pricesAgree(Runner runner, int quantity, long price) throws IOException {
        assertEquals(price, call(new Job(Program.PRICE, runner, quantity)));
    }

    /** The lines of the output, without the times. */
    private static List<String> answer(Job job) throws IOException {
        List<String> lines = output(job);
        return job.program().kind == Program.Kind.JOB
                ? lines
                : lines.stream()
                        .map(line -> Pass.parse(line).orElseThrow().checksum())
                        .toList();
    }

    /** What runs on the JVM runs in this one, which spares a start for each. */
    private static List<String> output(Job job) throws IOException {
        String language = job.runner().language;
        String script = machine.script(job).toString();
        String argument = job.program().input.argument(job.size(), scratch);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        switch (job.runner()) {
            case NODE, CPYTHON -> {
                return Child.run(machine.once(job));
            }
            case RHINO -> RhinoHost.run(new PrintStream(out, true, UTF_8), script, argument, "1");
            default -> ScriptHost.run(Context.newBuilder(language).out(out), language, script, argument, "1");
        }
        return out.toString(UTF_8).lines().toList();
    }

    private static long call(Job job) throws IOException {
        String language = job.runner().language;
        try (Context context = Context.newBuilder(language)
                .out(OutputStream.nullOutputStream())
                .build()) {
            context.eval(
                    Source.newBuilder(language, machine.script(job).toFile()).build());
            return context.getBindings(language)
                    .getMember("Run")
                    .execute(job.size())
                    .asLong();
        }
    }
}
